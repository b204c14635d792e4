import type { Bag, Fn } from '../engine';
import { LOWERED } from '../engine/keys';
import type { Lowered } from '../language/model';
import { FORMAT_VERSION } from './format';
import { link } from './link';

/**
 * Stands where a plugin found a definition object.
 * `members` holds triples of name, flags and value, `requests` pairs of link kind and name, and `factory` turns the
 * answers into the definition's functions, once for a class and once for each use of a trait.
 */
export function compiled(version: number, members: unknown[], requests: unknown[], factory: Fn): object {
  if (version > FORMAT_VERSION) {
    const error = new Error(
      `This code was compiled to Classwright format ${version}, but the installed runtime reads formats up to ${FORMAT_VERSION}; upgrade the classwright package`,
    );
    (error as Error & { code: string }).code = 'NEWER_FORMAT';
    throw error;
  }
  const lowered: Lowered = { members, link: (layer, core) => link(layer, core, requests, factory) };
  const definition: Bag = {};
  definition[LOWERED] = lowered;
  return definition;
}
