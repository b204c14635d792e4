import { type Bag, type Constructor, each, type Fn, hide, toArray } from '../../engine';
import { STAGE } from '../../engine/keys';
import { addStageMethods, defineClass, revised } from '../../kernel/chain';
import type { Plan } from '../../kernel/records';
import { shapeOf } from '../../kernel/shape';
import { refuse } from '../../refusals/refuse';
import { isTrait } from '../type-tests/type-tests';
import refusals from './refusals.json';

/** The stage that `use` gives, which can also be called for an instance. */
export function useStage(from: Plan, traits: ArrayLike<unknown>): Fn {
  each(traits, (trait) => isTrait(trait) || refuse(refusals, 'NOT_A_TRAIT', trait));
  const plan = revised(from, { uses: (from.uses || []).concat([toArray(traits)]) });
  let built: Constructor | undefined;

  function mixed(): Constructor {
    if (!plan.base) refuse(refusals, 'NO_BASE');
    built ||= defineClass(revised(plan, { finish: 'stage', name: shapeOf(plan.base)?.name }), undefined);
    return built;
  }
  const stage: Fn = function () {
    // An error's stack starts below the stage. `Object` keeps this frame on engines that drop those of tail calls.
    return Object(mixed().apply(stage, arguments as unknown as unknown[]));
  };
  hide(stage, STAGE, mixed);
  hide(stage, 'asPrototype', () => ((mixed() as unknown as Bag).asPrototype as Fn)());
  return addStageMethods(stage, plan);
}
