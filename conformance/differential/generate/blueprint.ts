import fc from 'fast-check';

/**
 * Numbers that decide one declaration or statement. Zero always means the plainest choice, so fast-check shrinks a
 * program by dropping parts and lowering numbers, and every blueprint on the way is still a program.
 */
export type Tape = readonly number[];

export interface MemberBlueprint {
  head: Tape;
  result: Tape;
  statements: Tape[];
}

export interface DefinitionBlueprint {
  head: Tape;
  members: MemberBlueprint[];
}

export interface Blueprint {
  /** Whether the program keeps to the behaviour that Classwright shares with ease.js. */
  portable: boolean;
  strict: boolean;
  definitions: DefinitionBlueprint[];
  steps: Tape[];
}

const tape = (length: number) => fc.array(fc.nat(9999), { minLength: length, maxLength: length });
const upTo = <T>(maxLength: number, item: fc.Arbitrary<T>) => fc.array(item, { maxLength, size: 'max' });

const member = fc.record({ head: tape(10), result: tape(10), statements: upTo(2, tape(16)) });
const definition = fc.record({ head: tape(14), members: upTo(8, member) });

export const blueprints: fc.Arbitrary<Blueprint> = fc.noBias(
  fc.record({
    portable: fc.boolean(),
    strict: fc.boolean(),
    definitions: fc.array(definition, { minLength: 1, maxLength: 5, size: 'max' }),
    steps: upTo(8, tape(8)),
  }),
);
