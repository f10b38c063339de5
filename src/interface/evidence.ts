/** A list is known by its members: what the other side has nearly all of, it is meant to have all of. */

const FEWEST_AGREEING = 3;
const AGREEING_PER_ODD_ONE = 3;

/** Whether so many entries agree with the other side that the odd ones are faults, whatever might explain them. */
export const nearlyAllAgree = (agreeing: number, odd: number): boolean =>
  agreeing >= Math.max(FEWEST_AGREEING, odd * AGREEING_PER_ODD_ONE);
