import type { Run } from '../contract/actor.js';
import type { Scene } from '../contract/scene.js';
import type { Control } from '../contract/step.js';
import type { EventSpan } from '../steps/history-map.js';
import type { RecordBuffer } from '../steps/record-view.js';
import { ActorFeed } from './actor-feed.js';
import type { HostedActor } from './hosted-actor.js';
import { whereabouts } from './whereabouts.js';

/** Feeds all actors of a thread. They take turns by name, so the order of their declarations never matters. */
export class Dispatcher {
  private readonly feeds: readonly ActorFeed[];

  constructor(actors: readonly HostedActor[], scene: Scene, records: RecordBuffer, control: Control) {
    this.feeds = actors
      .toSorted((a, b) => (a.entry.name < b.entry.name ? -1 : 1))
      .map((actor) => new ActorFeed(actor, scene, records, control));
  }

  beginRun(seed: number, run: Run): void {
    this.forEach((feed) => feed.beginRun(seed, run));
  }

  beginEvents(span: EventSpan): void {
    this.forEach((feed) => feed.beginEvents(span));
  }

  deliver(rows: number): void {
    this.forEach((feed) => feed.deliver(rows));
  }

  steer(demand: number, row: number): void {
    this.forEach((feed) => feed.steer(demand, row));
  }

  endEvents(span: EventSpan): void {
    this.forEach((feed) => feed.endEvents(span));
  }

  private forEach(action: (feed: ActorFeed) => void): void {
    for (const feed of this.feeds) {
      whereabouts[0] = feed.actor.index + 1;
      try {
        action(feed);
      } catch (error) {
        throw feed.failure(error);
      }
    }
    whereabouts[0] = 0;
  }
}
