export { createContextStack, type ContextStack, type TypedContext } from './context-stack';
export { invokeRuleContext, type RuleInvocation } from './invocation';
export {
  createRule,
  perform,
  type Rule,
  type RuleContext,
  type RuleGenerator,
  type RuleScope,
} from './rule';
export { runRule, type RuleRunner } from './run-rule';
