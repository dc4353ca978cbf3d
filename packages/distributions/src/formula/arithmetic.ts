// The arithmetic in which a plugin writes its LST, so that one formula serves several kinds of number.
import { InputError } from '@fpolicy/core';

/** A value inside a formula: a power series or a complex number. Only `Arithmetic` can use it. */
export abstract class Symbolic {
  /** JavaScript calls this for `s + 1` and `Math.exp(s)`, which would otherwise give NaN. */
  valueOf(): never {
    throw new InputError(
      'lst',
      'uses s as a plain number',
      'Use the functions of its third argument: add(rate, s) for rate + s, exp(s) for Math.exp(s)',
    );
  }
}

export type Term = number | Symbolic;

/** The operations that a formula for an LST may use. */
export interface Arithmetic {
  add(...terms: Term[]): Term;
  sub(left: Term, right: Term): Term;
  mul(...factors: Term[]): Term;
  div(numerator: Term, denominator: Term): Term;
  pow(base: Term, exponent: number): Term;
  sqrt(value: Term): Term;
  exp(value: Term): Term;
  log(value: Term): Term;
}

/** The operations from which the rest follow, on one kind of value. */
export interface Operations<T> {
  constant(value: number): T;
  add(left: T, right: T): T;
  mul(left: T, right: T): T;
  div(numerator: T, denominator: T): T;
  pow(base: T, exponent: number): T;
  exp(value: T): T;
  log(value: T): T;
}

export function buildArithmetic<T extends Term>(on: Operations<T>): Arithmetic {
  const lift = (term: Term): T =>
    term instanceof Symbolic ? (term as T) : on.constant(term as number);
  return {
    add: (...terms) => terms.map(lift).reduce((left, right) => on.add(left, right)),
    sub: (left, right) => on.add(lift(left), on.mul(on.constant(-1), lift(right))),
    mul: (...factors) => factors.map(lift).reduce((left, right) => on.mul(left, right)),
    div: (numerator, denominator) => on.div(lift(numerator), lift(denominator)),
    pow: (base, exponent) => on.pow(lift(base), +exponent),
    sqrt: (value) => on.pow(lift(value), 0.5),
    exp: (value) => on.exp(lift(value)),
    log: (value) => on.log(lift(value)),
  };
}

export type Formula = (s: Term, math: Arithmetic) => Term;

export const realArithmetic = buildArithmetic<number>({
  constant: (value) => value,
  add: (left, right) => left + right,
  mul: (left, right) => left * right,
  div: (numerator, denominator) => numerator / denominator,
  pow: Math.pow,
  exp: Math.exp,
  log: Math.log,
});
