// The contract of every back end. A case is given `open(Class, options)`, whose stores share records that start empty.
import { store } from 'classwright/store';
import { classes } from './classes';
import { reading } from './reading';
import { writing } from './writing';

export const contract = { ...reading, ...writing, ...classes };

export async function runCase(title, backEnd) {
  const opened = [];
  try {
    await contract[title]((type, options) => opened[opened.push(store(type, backEnd, options)) - 1]);
  } finally {
    await Promise.all(opened.map((each) => each.close()));
  }
}

/** `fresh(context, name)` gives an empty back end. */
export function addContract(test, label, fresh) {
  for (const [at, title] of Object.keys(contract).entries()) {
    test(`${label}: ${title}`, async (context) =>
      runCase(title, await fresh(context, `${label}-${at}`.replace(/\W/g, '-'))));
  }
}
