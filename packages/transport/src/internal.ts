// For Postern's own packages only: any release may change what is exported here.
export { Engine, type SimulatedEvents } from './engine/engine.js';
export { checkedEngineBytes } from './engine/engine-memory.js';
export { compileEngine } from './engine/load-engine.js';
export { EngineProbe } from './engine/probe.js';
export { BalanceField } from './engine/engine.layout.js';
export { buildPlan, type Plan } from './plan/plan.js';
export { PrimaryFeed } from './sources/plugin/primary-feed.js';
export type { SourceFindings } from './sources/plugin/survey.js';
export { planSources } from './plan/source-plan.js';
export { checkStarts } from './engine/check-starts.js';
export { buildScene } from './scene/build-scene.js';
export { sourceSettingsOf } from './sources/source-settings.js';
