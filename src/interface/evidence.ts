/** A list is known by its members. Both tests take how many of them the other side has, and how many it lacks. */

const FEWEST_AGREEING = 3;

/** Whether it is a list of the same things at all. */
export const mostAgree = (agreeing: number, odd: number): boolean => agreeing >= Math.max(FEWEST_AGREEING, odd * 2);

/** Whether it is meant to have them all, so that the odd ones are faults. */
export const nearlyAllAgree = (agreeing: number, odd: number): boolean =>
  agreeing >= Math.max(FEWEST_AGREEING, odd * 3);

const MANY_ODD = 4;

/** Whether so many are odd that the docs more likely cover them in a way that was not understood. */
export const suggestsMisreading = (agreeing: number, odd: number): boolean => odd >= MANY_ODD && odd > agreeing;
