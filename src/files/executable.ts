/** Whether this is the single executable, which needs no Node. Its build replaces this module. */
export const IS_EXECUTABLE = false as boolean;
