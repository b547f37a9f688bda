/** What each function's result is called. A key is the function's first name with its parameters, and then any special case. */

export const POINT_WORDS = {
  'Point()': 'a point',
  'Point(x, y)': 'the point ({x}, {y})',
  'mid(points)': 'the centre of mass of {points and}',
  'mid(points), of 2': 'the midpoint of {points segment}',
  'mid(points), of 3': 'the centroid of {points triangle}',
  'mid(a)': 'the midpoint of {a}',
  'midpoint(AB)': 'the midpoint of {AB segment}',
  'midpoint(a)': 'the midpoint of {a}',
  'foot(P, l)': 'the foot of the perpendicular from {P} to {l}',
  'intersection(k, l)': 'the intersection of {k} and {l}',
  'intersection(k, l), either': 'an intersection of {k} and {l}',
  'other_intersection(k, l)': 'the other intersection of {k} and {l}',
  'other_intersection(k, l, P)': 'the intersection of {k} and {l} other than {P}',
  'touch_point(w, l)': 'the point where {w} touches {l}',
  'touch_point(v, w)': 'the point where {v} touches {w}',
  'harmonic_conjugate(P, AB)': 'the harmonic conjugate of {P} with respect to {AB and}',
  'center(w)': 'the centre of {w}',
  'circumcenter(ABC)': 'the circumcentre of {ABC triangle}',
  'orthocenter(ABC)': 'the orthocentre of {ABC triangle}',
  'incenter(ABC)': 'the incentre of {ABC triangle}',
  'excenter(ABC)': 'the excentre of {ABC triangle} opposite {ABC.2}',
  'centroid(ABC)': 'the centroid of {ABC triangle}',
  'exsimilicenter(v, w)': 'the external centre of similitude of {v} and {w}',
  'insimilicenter(v, w)': 'the internal centre of similitude of {v} and {w}',
  'parallelogram(ABC)': 'the vertex opposite {ABC.2} of the parallelogram on {ABC and}',
  'to_point(z)': 'the point at {z}',
  'reflect(P, l)': 'the reflection of {P} in {l the line}',
  'reflect(P, O)': 'the reflection of {P} in {O}',
  'inverse(P, w)': 'the inverse of {P} in {w}'
};

/** Points that are made together, but are not the vertices of one polygon. */
export const PLURAL_WORDS = {
  'intersections(k, l)': 'the intersections of {k} and {l}',
  'touch_points(P, w)': 'the points where the tangents from {P} touch {w}',
  'outer_tangent_points(v, w)': 'the points where the outer common tangents touch {v} and {w}',
  'inner_tangent_points(v, w)': 'the points where the inner common tangents touch {v} and {w}',
  'trisector_feet(ABC)': 'the points where the trisectors of {ABC angle} meet {ABC.13 line}',
  'square(AB)': 'the other vertices of the counter-clockwise square on {AB segment}'
};

export const CURVE_WORDS = {
  'Line(AB)': '{AB the line}',
  'Ray(AB)': '{AB the line}',
  'Segment(AB)': '{AB the segment}',
  'segments(pairs)': 'the segments {pairs and}',
  'parallel_through(P, l)': 'the parallel to {l} through {P}',
  'perpendicular_through(P, l)': 'the perpendicular to {l} through {P}',
  'altitude(A, BC)': 'the altitude from {A} to {BC line}',
  'median(A, BC)': 'the median from {A} to {BC segment}',
  'bisector(AB)': 'the perpendicular bisector of {AB segment}',
  'bisector(ABC)': 'the bisector of {ABC angle}',
  'bisector(B)': 'the bisector of ∠{B}',
  'bisector(v)': 'the bisector of {v}',
  'perpendicular_bisector(AB)': 'the perpendicular bisector of {AB segment}',
  'external_bisector(ABC)': 'the external bisector of {ABC angle}',
  'trisector(ABC)': 'the trisector of {ABC angle} nearer to {ABC.21 line}',
  'tangent(P, w)': 'a tangent to {w} through {P}',
  'tangent_at(P, w)': 'the tangent to {w} at {P}',
  'polar(P, w)': 'the polar of {P} with respect to {w}',
  'radical_axis(v, w)': 'the radical axis of {v} and {w}',
  'Circle()': 'a circle',
  'Circle(O)': 'a circle with centre {O}',
  'Circle(O, radius)': 'the circle with centre {O} and radius {radius length}',
  'Circle(O, through)': 'the circle with centre {O} through {through}',
  'Circle(ABC)': 'the circle through {ABC and}',
  'circumcircle(ABC)': 'the circumcircle of {ABC triangle}',
  'incircle(ABC)': 'the incircle of {ABC triangle}',
  'excircle(ABC)': 'the excircle of {ABC triangle} opposite {ABC.2}',
  'nine_point_circle(ABC)': 'the nine-point circle of {ABC triangle}',
  'diameter_circle(AB)': 'the circle with diameter {AB segment}',
  'polygon(points)': '{points polygon}',
  'hull(points)': 'the convex hull of {points and}'
};

const betweenEnds = (name: string, arc: string, rest = '', more = ''): Record<string, string> => ({
  [`${name}(AB${more})`]: `${arc} {AB ends}${rest}`,
  [`${name}(w, AB${more})`]: `${arc} {AB ends} of {w}${rest}`,
  [`${name}(O, AB${more})`]: `${arc} {AB ends} with centre {O}${rest}`
});

export const ARC_WORDS = {
  'arc(APB)': 'arc {APB path}',
  'arc(w, APB)': 'arc {APB path} of {w}',
  ...betweenEnds('arc', 'arc'),
  ...betweenEnds('minor_arc', 'minor arc'),
  ...betweenEnds('major_arc', 'major arc'),
  ...betweenEnds('ccw_arc', 'counter-clockwise arc'),
  ...betweenEnds('arc_containing', 'arc', ' containing {P}', ', P'),
  ...betweenEnds('arc_not_containing', 'arc', ' not containing {P}', ', P')
};

export const REGION_WORDS = {
  'sector(a)': 'the sector on {a}',
  'sector(AOB)': 'the sector in {AOB angle}',
  'Segment(a)': 'the segment on {a}',
  'circular_segment(a)': 'the segment on {a}'
};

/** What a transform is called, and then the image of `{it}` under it. */
export const TRANSFORM_WORDS: Readonly<Record<string, readonly [transform: string, image?: string]>> = {
  'translate(A, B)': ['the translation from {A} to {B}'],
  'translate(v)': ['the translation by {v length}', '{it} translated by {v length}'],
  'rotate(O, angle)': ['the rotation about {O} by {angle}', '{it} rotated about {O} by {angle}'],
  'rotate(O, angle, scale)': [
    'the spiral similarity with centre {O}, angle {angle} and ratio {scale}',
    '{it} rotated about {O} by {angle} and scaled by {scale}'
  ],
  'homothety(O, scale)': ['the homothety with centre {O} and ratio {scale}'],
  'reflect(l)': ['the reflection in {l the line}', 'the reflection of {it} in {l the line}'],
  'reflect(O)': ['the reflection in {O}', 'the reflection of {it} in {O}'],
  'inversion(w)': ['the inversion in {w}', 'the inverse of {it} in {w}'],
  'inversion(O, radius)': ['the inversion with centre {O} and radius {radius length}'],
  'compose(s, t)': ['{t} followed by {s}']
};
