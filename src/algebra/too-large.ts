/** A limit on a computation: what is counted, and the most that is allowed. */
export interface Excess {
  readonly of:
    | 'terms'
    | 'pairs-of-terms'
    | 'terms-of-sum'
    | 'products-in-sum'
    | 'steps-of-division'
    | 'degree'
    | 'degree-of-curve'
    | 'degree-for-prime'
    | 'digits'
    | 'parameters'
    | 'roots'
    | 'parts-of-angle'
    | 'multiple-of-angle'
    | 'length-of-lemmas'
    | 'work';
  readonly most: number;
}

/** A computation would outgrow its limit. */
export class TooLarge extends Error {
  readonly excess: Excess;

  constructor(of: Excess['of'], most: number) {
    super(`${of} > ${most}`);
    this.excess = { of, most };
  }
}
