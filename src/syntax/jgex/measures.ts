/** The measures of equation goals and ratios. */
import { position, real, vector, type Complex } from '../../model/complex.js';
import { constant, divide, measure, multiply, type Expression, type Measure } from '../../model/expression.js';
import { cross, dot } from '../../model/measures.js';
import { form, type WordForm } from '../common/form.js';

const quantity = (
  signature: string,
  value: (points: readonly string[]) => Expression,
  says: string
): WordForm<Complex> => form(signature, points => [real(value(points))], says);

const plain = (name: Measure) => (points: readonly string[]) => measure(name, ...points);
const twice = (e: Expression): Expression => multiply(constant(2), e);

export const MEASURE_FORMS: readonly WordForm<Complex>[] = [
  quantity('RATIO A B C D', plain('ratio'), 'the signed ratio AB : CD of parallel segments'),
  quantity('AREA A B C …', plain('area'), 'the signed area, positive counter-clockwise'),
  quantity('PY A B C', ([A, B, C]) => twice(dot(B, A, B, C)), 'AB² + BC² − AC²'),
  quantity('PY A B C D', ([A, B, C, D]) => twice(dot(A, C, D, B)), 'AB² − BC² + CD² − DA²'),
  quantity('SQ_DIS A B', points => twice(measure('squaredLength', ...points)), '2 · AB²'),
  quantity('L A B', plain('length'), 'the length AB'),
  form('VEC A B', ([A, B]) => [vector(A, B)], 'the complex number B − A'),
  form('VEC A', ([A]) => [position(A)], 'A as a complex number'),
  quantity(
    'CROSS_RATIO A B C D',
    ([A, B, C, D]) => divide(measure('ratio', A, C, B, C), measure('ratio', A, D, B, D)),
    '(AC : BC) / (AD : BD), signed'
  ),
  quantity('ANGLE A B C D', plain('turn'), '∡(AB, CD); numbers beside it are degrees'),
  quantity('ANGLE A B C', ([A, B, C]) => measure('turn', B, A, B, C), '∡ABC'),
  quantity('TANGENT A B C', ([A, B, C]) => divide(cross(B, A, B, C), dot(B, A, B, C)), 'tan ∡ABC')
];
