/** What tests of the kernel and the extension type into cells. */

export const SIMSON = `let ABC = triangle();
let D = Point() on circumcircle(ABC);
let P, Q, R = foot(D, (BC, CA, AB));
prove collinear(P, Q, R);`;

export const MIDLINE = `let ABC = triangle();
let M = mid(A, B);
let N = mid(A, C);
prove parallel(MN, BC);`;

export const MIDLINE_JGEX = `EXAMPLE midline
HYPOTHESES:
POINT A B C M N;
MIDPOINT M A B;
MIDPOINT N A C;
SHOW: PARALLEL M N B C;`;

/** Many claims, so that the cell is long at work however strong the provers become. */
export const LONG_WORK = Array(2000).fill('prove collinear(P, Q, R);').join('\n');
