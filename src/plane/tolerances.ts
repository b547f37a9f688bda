/**
 * How near counts as equal, wherever doubles stand in for real numbers. None of these can make a proof valid: the
 * checker's replay is exact. They decide which figures are found, and what the searches take for true in a figure.
 * Allowances in pixels belong to the drawing, and are named where it is made.
 */

// Facts in a figure. Each is a movement of the points, as a part of the figure's size.

/** The solver must meet an equation this well, so that it still holds after the figure is turned or extended. */
export const SOLVED = 1e-10;

/** An equation holds if this movement would make it exact. A long construction loses some six of sixteen digits. */
export const TOLERANCE = 1e-9;

/** A denial or a strict inequality holds if it survives this movement. Rounding at a double root stays below it. */
export const MARGIN = 1e-6;

/** Rounding does not make a gap this wide in a figure whose points are apart. */
export const CLEARLY_FALSE = 1e-5;

/** The same where a rule such as AC + CB ≤ AB is only just met, which fixes the points to half as many digits. */
export const FALSE_ON_EDGE = 1e-3;

/** Two points, curves or lengths that were computed in different ways are the same. Between TOLERANCE and MARGIN. */
export const SAME = 1e-7;

/** Points that the solver brings this close have collapsed, and meet its equations only by that. */
export const COLLAPSED = 1e-3;

/** A point constructed from others, and further off than their spread over this, is at infinity but for rounding. */
export const AT_INFINITY = 1e-5;

/** Points that are closer than this are one, however well the equations are met: it is a few hundred of the last digit. */
export const FINEST = 1e-13;

/** A number is computed from others a thousand times its size at worst, so its rounding is that much coarser. */
export const ROUNDING_SHARE = 1e-3;

// Lines and circles.

/** Two lines have no common point if the sine of their angle is below this: it would be all rounding. */
export const NO_CROSSING = 1e-10;

/** Two angles, in radians, are the same. Also two measures of a figure of size 1, when facts are being discovered. */
export const SAME_MEASURE = 1e-8;

/** A chord this short, against the radius, is rounding around a point of contact: about the root of 1e-12. */
export const CONTACT = 2e-6;

/** An equation is of a circle or a line if its values fit one this well, against its coefficients. */
export const FITS_CURVE = 1e-9;

/** Such a circle is a line if its radius is more than the figure's size over this. */
export const NO_CURVATURE = 1e-10;

// Searches for a proof. A wrong guess here costs time or a proof, and the checker refuses what comes of it.

/** Deduction compares rounded keys, in a figure of size 1. What differs by less than this is equal. */
export const KEY_ROUNDING = 5e-8;

/** What differs by more than this is unequal. It exceeds MARGIN, so that a condition read from a key also holds. */
export const KEY_MARGIN = 4e-6;

/** The coefficients of a linear system are small fractions, so whatever is smaller than this is rounding. */
export const NEGLIGIBLE = 1e-9;

/** A weight that elimination gives in doubles is a whole number if it is this near to one. */
export const NEARLY_WHOLE = 1e-6;

/** A measured number is taken for a simple fraction if it is this near to one, against its size. */
export const NEARLY_FRACTION = 1e-9;

/** A sum is zero if it is this small a part of its terms. */
export const CANCELLED = 1e-8;

/** Wu's method evaluates its samples twice, once with errors of this size put in, to see what is only rounding. */
export const SAMPLE_NOISE = 1e-14;

/** A value of a sample is not zero if the two evaluations agree to this part of it. */
export const SAMPLE_AGREEMENT = 1e-3;

/** Newton's method has found a sample's root when its step is this part of the scale, or the last digit of the root. */
export const ROOT_STEP = 1e-10;
export const LAST_DIGIT = 1e-15;

/** A vector of logarithms depends on the earlier ones if elimination leaves this little of it. */
export const DEPENDENT = 1e-6;

/** The exponents of such a dependence are much less exact than that, and are whole if this near. */
export const NEARLY_WHOLE_EXPONENT = 1e-3;

/** What is equal in a figure agrees to this part of its size, even at a tangency, where half the digits are lost. */
export const AGREES = 1e-6;
