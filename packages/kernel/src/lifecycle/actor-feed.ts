import type { Actor, Run } from '../contract/actor.js';
import type { Scene } from '../contract/scene.js';
import type { Control } from '../contract/step.js';
import { HistoryMap, type EventSpan } from '../steps/history-map.js';
import type { RecordBuffer } from '../steps/record-view.js';
import { Demand, RecordFloat, RecordInteger, RecordKind, RecordSize } from '../steps/record.layout.js';
import { StepCursor } from '../steps/step-cursor.js';
import { hookFailure, subtreeOf, type HostedActor } from './hosted-actor.js';
import { Hook, HOOK_NAMES, whereabouts } from './whereabouts.js';

/** Turns the engine's records into calls of one actor's hooks, in the order in which things happened. */
export class ActorFeed {
  private readonly hooks: Actor;
  private readonly historyMap = new HistoryMap();
  private readonly cursor: StepCursor;
  private readonly volumes: Uint8Array;
  private readonly followsEvents: boolean;
  private readonly followsTracks: boolean;
  private readonly hasWitness: boolean;
  /** The first row of the batch that the actor has not seen. */
  private unread = 0;
  /** The last event that has begun, and whether it has yet to end. */
  private event = -1;
  private isInEvent = false;

  constructor(
    readonly actor: HostedActor,
    scene: Scene,
    private readonly records: RecordBuffer,
    private readonly control: Control,
  ) {
    const hooks = (this.hooks = actor.hooks);
    this.volumes = subtreeOf(scene, actor.demand.volume);
    const depositsOnly = (hooks.needs ?? 'deposits') === 'deposits';
    const selection = { volumes: this.volumes, depositsOnly, accepts: actor.filters?.accepts };
    this.cursor = new StepCursor(records, scene, selection, actor.tallies.histories, this.historyMap);
    actor.currentFrame.record = this.cursor;
    this.followsEvents = (hooks.beginEvent ?? hooks.endEvent) !== undefined;
    this.followsTracks = (hooks.beginTrack ?? hooks.endTrack) !== undefined;
    this.hasWitness = (hooks.witness?.birth ?? hooks.witness?.step) !== undefined;
  }

  /** Says which hook of this actor an error came from. */
  failure(error: unknown): Error {
    return hookFailure(this.actor.entry, HOOK_NAMES[whereabouts[1]], error);
  }

  beginRun(seed: number, run: Run): void {
    this.cursor.scoringRandom.beginRun(seed, run.index);
    whereabouts[1] = Hook.BeginRun;
    this.hooks.beginRun?.(run);
  }

  beginEvents(span: EventSpan): void {
    this.historyMap.open(span);
    this.event = span.first - 1;
  }

  endEvents({ first, count, histories }: EventSpan): void {
    if (this.followsEvents) {
      this.advanceTo(first + count - 1);
      this.endEvent();
    }
    this.actor.tallies.events += count;
    this.actor.tallies.histories.count += histories;
  }

  /** Takes the rest of a batch of `rows` records. */
  deliver(rows: number): void {
    this.readUpTo(rows);
    this.unread = 0;
  }

  /** Runs the steering hooks that `demand` names on the newest record, after the actor has caught up with it. */
  steer(demand: number, row: number): void {
    const { cursor, control } = this;
    const steer = this.hooks.steer;
    const wanted = demand & this.actor.demand.bits;
    if (steer === undefined || wanted === 0) return;
    // Only in its own volume, so that when an actor catches up does not depend on what others asked for.
    if (this.volumes[this.integerAt(row, RecordInteger.Volume)] === 0) return;
    if (wanted & Demand.SteerEntry && this.volumes[this.integerAt(row, RecordInteger.OtherVolume)] === 1) return;
    this.readUpTo(row + 1);
    whereabouts[1] = Hook.Steer;
    if (!cursor.select(row)) return;
    if (wanted & Demand.SteerTrackStart) steer.trackStart?.(cursor, control);
    if (wanted & Demand.SteerEntry) steer.volumeEntry?.(cursor, control);
    if (wanted & Demand.SteerInteraction) steer.interaction?.(cursor, control);
    if (wanted & Demand.SteerStep) steer.afterStep?.(cursor, control);
  }

  private integerAt(row: number, field: RecordInteger): number {
    return this.records.integers[row * RecordSize.Integers + field];
  }

  /** Gives runs of steps to `steps`, as long as the actor's other hooks allow. */
  private readUpTo(end: number): void {
    let start = this.unread;
    this.unread = end;
    if (this.followsEvents || this.followsTracks || this.hasWitness) {
      for (let row = start; row < end; row++) {
        const event = this.records.floats[row * RecordSize.Floats + RecordFloat.Event];
        const kind = this.integerAt(row, RecordInteger.Kind);
        const opensEvent = this.followsEvents && event !== this.event;
        const isTrack = this.followsTracks && (kind === RecordKind.TrackBegin || kind === RecordKind.TrackEnd);
        const witness = this.hasWitness ? this.witnessOf(row, kind) : undefined;
        if (!opensEvent && !isTrack && witness === undefined) continue;
        this.giveSteps(start, row);
        start = row;
        if (opensEvent) this.advanceTo(event);
        if (witness !== undefined) {
          whereabouts[1] = Hook.Witness;
          this.cursor.visit(row);
          witness.call(this.hooks.witness, this.cursor);
        }
        if (isTrack) this.giveTrack(row, kind === RecordKind.TrackBegin);
      }
    }
    this.giveSteps(start, end);
  }

  private witnessOf(row: number, kind: RecordKind): ((record: StepCursor) => void) | undefined {
    const { witness } = this.hooks;
    if (kind !== RecordKind.Step) return kind === RecordKind.TrackBegin ? witness?.birth : undefined;
    const isSeen = witness?.seesAllSteps || this.volumes[this.integerAt(row, RecordInteger.Volume)] === 1;
    return isSeen ? witness?.step : undefined;
  }

  private giveSteps(start: number, end: number): void {
    if (start === end || this.hooks.steps === undefined) return;
    whereabouts[1] = Hook.Steps;
    this.cursor.open(start, end);
    this.hooks.steps(this.cursor);
  }

  private giveTrack(row: number, isBegin: boolean): void {
    const { hooks, cursor } = this;
    whereabouts[1] = isBegin ? Hook.BeginTrack : Hook.EndTrack;
    if (isBegin) {
      if (hooks.beginTrack !== undefined && cursor.select(row)) hooks.beginTrack(cursor);
    } else if (hooks.endTrack !== undefined && cursor.select(row)) hooks.endTrack(cursor);
  }

  /** Events that left no record begin and end too. */
  private advanceTo(event: number): void {
    while (this.event < event) {
      this.endEvent();
      this.actor.tallies.histories.current = this.historyMap.historyOf(++this.event);
      this.isInEvent = true;
      whereabouts[1] = Hook.BeginEvent;
      this.hooks.beginEvent?.(this.event);
    }
  }

  private endEvent(): void {
    if (!this.isInEvent) return;
    this.isInEvent = false;
    whereabouts[1] = Hook.EndEvent;
    this.hooks.endEvent?.(this.event);
  }
}
