import type { Member } from '../../kernel/records';

export function warn(member: Member, problem: string): void {
  if (typeof console !== 'undefined')
    console.warn(`Warning: Member '${String(member.name)}' of ${member.layer.owner} ${problem}`);
}

export function warnNothingToOverride(member: Member): void {
  warn(member, 'has nothing to override');
}
