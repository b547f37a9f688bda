/** The entries of a vector that are not zero. */
export type SparseVector = readonly (readonly [coordinate: number, value: number])[];
