import { lemmaOf } from '../../src/model/lemma.js';
import { statementOf } from '../support/texts.js';

export const claimOf = ({ statement }) => statementOf(statement, { language: 'geoscript' }).commands[0];

export function compiledLemma(theorem) {
  const { sketch, claim } = claimOf(theorem);
  return lemmaOf(sketch, claim.facts);
}
