/** A FormalGeo file. The statements of each part stand in one string, with spaces between them. */
export const formalGeo = (construction, hypotheses, goal, more = {}) =>
  JSON.stringify(
    {
      problem_id: 7,
      construction_cdl: construction.split(' ').filter(Boolean),
      text_cdl: hypotheses.split(' ').filter(Boolean),
      image_cdl: [],
      goal_cdl: goal,
      ...more
    },
    null,
    2
  );

export const BASE_ANGLE = formalGeo(
  'Shape(KL,LM,MK)',
  'IsoscelesTriangle(KLM) Equal(MeasureOfAngle(MKL),36)',
  'Value(MeasureOfAngle(KLM))',
  { source: 'Class 8b', problem_text_en: 'KL = KM and ∠K = 36°. Find ∠L.' }
);

export const BASE_ANGLE_SCRIPT = `# FormalGeo problem 7 (Class 8b)
# KL = KM and ∠K = 36°. Find ∠L.
let K, L, M = Point();
?segments(KL, KM, LM);
counterclockwise(KLM);
KL = KM;
angle(MKL) = 36°;
find angle(KLM);
`;
