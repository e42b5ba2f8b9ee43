// For Postern's own packages only: any release may change what is exported here.
export { Conductor, type AnyLane, type Conduct } from './conductor.js';
export { findPlugins } from './find-plugins.js';
export { Lane } from './lane.js';
export { MemorySink } from './memory-sink.js';
export { ThreadLane } from './thread-lane.js';
export { prepare, type Prepared } from './prepare.js';
export { checkJob, rangesText } from './job.js';
export { CHECKPOINT_SECONDS } from './start.js';
export { isStoredFile } from './storage/entries.js';
export { checkResumable, findCheckpoint } from './storage/resume.js';
export { completeSet, findShares, joinShares, unfinishedJobs } from './storage/shares.js';
export { shareFileIn, Workplace } from './workplace.js';
