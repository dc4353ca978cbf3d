// Solves a study's problem again under the model, the paper's or the exact one, that it does not use.
import { InputError, MODELS } from '@fpolicy/core/contract';
import { sweep, type Problem } from '@fpolicy/optimizer';
import { rewording } from '../format/errors.js';
import type { Study } from '../format/study.js';
import type { Decision } from './decide.js';
import type { Warn } from './optionally.js';
import { toOutcome, type Outcome } from './outcomes.js';

export function comparesModels({ spec }: Study): boolean {
  return spec.compareModels ?? !MODELS[spec.model ?? 'exact'].isReal;
}

export function underOtherModel(problem: Problem): Problem {
  return {
    ...problem,
    queue: { ...problem.queue, model: MODELS[problem.queue.model ?? 'exact'].other },
    show: undefined,
  };
}

/** The study did not choose the other model, so that model's refusal is the comparison's. */
export function comparing<T>(work: () => T): T {
  return rewording(work, (error) =>
    error.field === 'model'
      ? new InputError('compareModels', error.problem, 'Remove compareModels')
      : error,
  );
}

export function solveOtherModel(study: Study, { best }: Decision, warn: Warn): Outcome | undefined {
  if (best && comparesModels(study))
    return toOutcome(comparing(() => sweep([study.problem], underOtherModel)[0]));
  if (study.spec.compareModels)
    warn('The models are compared by their best policies, so compareModels needs costs or limits.');
  return undefined;
}
