import type { Notation } from '../model/notation.js';
import type { Proof } from '../model/proof.js';
import { narrateArea } from './area/narrate.js';
import { proveByAreas } from './area/prove.js';
import { proveWithAuxiliaryPoints } from './auxiliary/prove.js';
import { narrateDeduction } from './deduce/narrate.js';
import { proveByDeduction } from './deduce/prove.js';
import { narrateFullAngle } from './full-angle/narrate.js';
import { proveByFullAngles } from './full-angle/prove.js';
import type { Narrative } from './narrative.js';
import type { Stage } from './outcome.js';
import { narrateSchool, proveAtSchool } from './school/prove.js';
import type { Prover } from './task.js';
import { narrateWu } from './wu/narrate.js';
import { proveByWu } from './wu/prove.js';

export const PROVERS: Readonly<Record<Stage, Prover>> = {
  deduce: proveByDeduction,
  'full-angle': proveByFullAngles,
  auxiliary: proveWithAuxiliaryPoints,
  area: proveByAreas,
  wu: proveByWu,
  school: proveAtSchool
};

export function narrate(proof: Proof, notation: Notation): Narrative {
  const { certificate } = proof;
  switch (certificate.method) {
    case 'deduce':
      return narrateDeduction(proof, certificate, notation);
    case 'wu':
      return narrateWu(proof, certificate, notation);
    case 'full-angle':
      return narrateFullAngle(proof, certificate, notation);
    case 'school':
      return narrateSchool(proof, certificate, notation);
    case 'area':
      return narrateArea(proof, certificate, notation);
  }
}
