import { minus, type Ring } from '../../algebra/tower/field.js';

export type Vector<T> = readonly [T, T];

/** Vectors of the plane, which also multiply as complex numbers. */
export class Vectors<T> {
  constructor(private readonly ring: Ring<T>) {}

  add(u: Vector<T>, v: Vector<T>): Vector<T> {
    return [this.ring.add(u[0], v[0]), this.ring.add(u[1], v[1])];
  }

  subtract(u: Vector<T>, v: Vector<T>): Vector<T> {
    return [minus(this.ring, u[0], v[0]), minus(this.ring, u[1], v[1])];
  }

  scale(u: Vector<T>, factor: T): Vector<T> {
    return [this.ring.multiply(u[0], factor), this.ring.multiply(u[1], factor)];
  }

  quarterTurn([x, y]: Vector<T>): Vector<T> {
    return [this.ring.negate(y), x];
  }

  conjugate([x, y]: Vector<T>): Vector<T> {
    return [x, this.ring.negate(y)];
  }

  dot(u: Vector<T>, v: Vector<T> = u): T {
    return this.ring.add(this.ring.multiply(u[0], v[0]), this.ring.multiply(u[1], v[1]));
  }

  cross(u: Vector<T>, v: Vector<T>): T {
    return this.dot(this.quarterTurn(u), v);
  }

  multiply(u: Vector<T>, v: Vector<T>): Vector<T> {
    return this.add(this.scale(u, v[0]), this.scale(this.quarterTurn(u), v[1]));
  }
}
