import type { Doc, TagFault } from '../doc/model.js';
import type { RuleContext } from './rule.js';

/** Whether a function's doc is in another convention than the configured one. Its tags are then beside the point. */
export function isInWrongConvention({ config, file }: Pick<RuleContext, 'config' | 'file'>, doc: Doc): boolean {
  const isFunctions = doc !== file.header && !doc.isDocstring && !doc.isLoose;
  return isFunctions && config.convention !== 'auto' && doc.convention !== config.convention;
}

/** Reports the faults of one kind that the conventions found in their tags. */
export function reportTagFaults(context: RuleContext, kind: TagFault['kind']): void {
  for (const { fault, doc, symbol, where } of context.file.tagFaults) {
    if (
      fault.kind !== kind ||
      (isInWrongConvention(context, doc) && context.config.rules.get('wrong-convention')?.level !== 'off')
    )
      continue;
    const { edit } = fault;
    context.report({
      at: fault,
      message: `${fault.problem} in ${where}. ${fault.advice}`,
      symbol,
      subject: fault.tag,
      fix: edit && (() => [edit]),
    });
  }
}
