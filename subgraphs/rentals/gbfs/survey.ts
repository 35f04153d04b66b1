// Finds out whether a feed bears on a question: from its coverage, or else by looking at its files.
import pLimit from 'p-limit';
import type { Snapshot } from '../../../core/cache/reference.js';
import { stillLoading } from '../../../core/cache/stale.js';
import { FirstWait } from '../../../core/concurrency/round.js';
import { untilAborted, withDeadline } from '../../../core/concurrency/waiting.js';
import { ProviderError } from '../../../core/errors.js';
import { boundsAt } from '../../../core/geo/footprint.js';
import type { Point } from '../../../core/geo/points.js';
import type { Services } from '../../../core/process/services.js';
import type { Notice } from '../../../core/request/notices.js';
import type { Scope } from '../../../core/request/scope.js';
import { remembered } from '../../../core/values/maps.js';
import { DAY, HOUR, MINUTE } from '../../../core/values/time.js';
import type { Feed, FeedFile } from '../../../providers/gbfs/feed.js';
import { STATIONS, STATUSES, SYSTEM, VEHICLES, ZONES, type FileKind } from '../../../providers/gbfs/files.js';
import { GBFS } from '../../../providers/gbfs/settings.js';
import type { Question, Topic } from '../fleet.js';
import { Coverage, CoverageShelf, type Sighting } from './coverage.js';

const KINDS = { vehicles: VEHICLES, stations: STATIONS, zones: ZONES, operator: SYSTEM };
const LISTS = ['vehicles', 'stations'] as const;

type Content<Of extends Topic> = (typeof KINDS)[Of] extends FileKind<infer Read> ? Read : never;

const SIGHTINGS: { [Of in Topic]: (content: Content<Of>) => Sighting } = {
  vehicles(rows) {
    const boxes = [...rows.values()].flatMap(({ place }) => (place ? [boundsAt(place)] : []));
    return { boxes, ...(boxes.length < rows.size && { needs: ['stations'], hasUnplacedRows: true }) };
  },
  stations: (rows) => ({ boxes: [...rows.values()].map(({ place }) => boundsAt(place)) }),
  zones: ({ boxes, hasRules, barsElsewhere }) => ({
    boxes,
    barsElsewhere,
    ...(boxes.length === 0 && hasRules && { needs: LISTS }),
  }),
  operator: ({ system_id }) => (system_id === null ? {} : { code: system_id }),
};

const DUE_AFTER_MS = HOUR;
const RETRY_AFTER_MS = 5 * MINUTE;
// With more feeds than this, a search does not wait for the hourly look at those that lie elsewhere.
const FEW_FEEDS = 10;
const LONGEST_TRUST_MS = 7 * DAY;
// Zone files are large, so those of a feed that operates this far away are not even looked at.
const FAR_METERS = 100_000;
const AT_ONCE = { awaited: 32, background: 2 };
const LONGEST_TURN_MS = 500;

/** What the surveys of all feeds share. */
export class Surveyors {
  readonly shelf: CoverageShelf;
  feedCount = 0;
  readonly #awaited = pLimit(AT_ONCE.awaited);
  readonly #background = pLimit(AT_ONCE.background);

  constructor(
    readonly services: Services,
    readonly patienceMs: number,
  ) {
    this.shelf = new CoverageShelf(services);
  }

  /** A feed that takes long gives up its turn, so that those which hang do not block the queue. */
  async inTurn(work: () => Promise<void>): Promise<void> {
    const { running } = await this.#awaited(async () => {
      const started = work();
      await withDeadline(started, Math.min(LONGEST_TURN_MS, this.patienceMs / 2)).catch(() => undefined);
      return { running: started };
    });
    return running;
  }

  inBackground(work: (scope: Scope) => Promise<void>): void {
    this.services.jobs.run('look at a GBFS feed again', (scope) => this.#background(work, scope));
  }
}

export class Survey {
  readonly coverage: Coverage;
  readonly #seen: Partial<Record<Topic, FeedFile<unknown>>> = {};
  readonly #triedAt: Partial<Record<Topic, number>> = {};
  readonly #running = new Map<Topic, Promise<true>>();
  readonly #waits = new Map<Topic | 'any', FirstWait>();

  constructor(
    private readonly feed: Feed,
    private readonly surveyors: Surveyors,
  ) {
    this.coverage = new Coverage(surveyors.shelf, feed.address.identity);
  }

  /** The topic's file. Each new version of it updates the coverage. */
  async read<Of extends Topic>(scope: Scope, topic: Of): Promise<Snapshot<FeedFile<Content<Of>>>> {
    const snapshot = await this.feed.read(scope, KINDS[topic] as FileKind<Content<Of>>);
    const { view, loadedAt } = snapshot;
    if (this.#seen[topic] !== view) {
      if (view.missing) await this.#checkOptional(scope, topic, view.missing);
      await this.coverage.recall();
      const sighting = view.content ? SIGHTINGS[topic](view.content) : {};
      if (topic === 'operator') sighting.code ??= this.feed.address.key;
      if (view.notices.some(({ code }) => code === 'ROWS_SKIPPED')) {
        sighting.hasUnplacedRows = true;
      }
      if (this.#seen[topic] !== view) this.coverage.learn(topic, sighting, loadedAt);
      this.#seen[topic] = view;
    }
    return snapshot;
  }

  /** Whether it is known, with no call, that the feed has nothing to say. An old finding is checked in the background. */
  rulesOut(question: Question): boolean {
    const { topic } = question;
    if (this.#touches(question)) return false;
    if (topic === 'zones' && !this.coverage.of(topic)) return this.#liesFarFrom(question.circle.center);
    if (!this.#trusts(topic)) return false;
    if (this.#isDue(topic)) {
      this.#triedAt[topic] = Infinity;
      this.surveyors.inBackground((scope) => this.#look(scope, question));
    }
    return true;
  }

  /** Whether the topic's file has shown a reason to ask the feed. */
  hasSeen(question: Question): boolean {
    return this.coverage.of(question.topic) !== undefined && this.#touches(question);
  }

  /** Rejects if that cannot be told, as the feed fails or is slow. */
  async serves(scope: Scope, question: Question): Promise<boolean> {
    await this.coverage.recall();
    if (this.rulesOut(question)) return false;
    if (this.hasSeen(question)) return true;
    await this.settle(scope, question);
    return this.#touches(question);
  }

  /** Makes sure that the coverage can answer the question. */
  async settle(scope: Scope, question: Question): Promise<void> {
    const { topic } = question;
    if (this.#trusts(topic)) return;
    // A feed that has never answered tries the patience of one search, not of one for each topic.
    const awaited = this.coverage.isBlank ? 'any' : topic;
    const wait = remembered(this.#waits, awaited, () => new FirstWait(this.surveyors.patienceMs));
    try {
      if (!(await wait.for(scope, untilAborted(this.#join(scope, question), scope.signal)))) {
        throw stillLoading({ provider: GBFS, title: `Feed ${this.feed.address.label}` });
      }
    } catch (error) {
      const isEnough = this.coverage.ageOf(topic) < Infinity || this.hasSeen(question);
      if (!isEnough || !(error instanceof ProviderError)) throw error;
    }
  }

  /** A list may answer 404 only if the feed has the other one, and no counts show that it has stations. */
  async #checkOptional(scope: Scope, topic: Topic, { message }: Notice): Promise<void> {
    if (topic !== 'vehicles' && topic !== 'stations') return;
    const contentOf = async (
      kind: FileKind<ReadonlyMap<string, unknown>>,
    ): Promise<ReadonlyMap<string, unknown> | null> => (await this.feed.read(scope, kind)).view.content;
    const isOptional =
      topic === 'vehicles'
        ? (await contentOf(STATIONS)) !== null
        : (await contentOf(VEHICLES)) !== null && !(await contentOf(STATUSES))?.size;
    if (!isOptional) throw new ProviderError('PROVIDER_REJECTED', message, { provider: GBFS, status: 404 });
  }

  #touches(question: Question): boolean {
    // There is nobody else to ask, and its empty list may fill at any moment.
    const isOnlyHope = this.surveyors.feedCount === 1 && !this.coverage.isPlaced;
    return (isOnlyHope && question.topic !== 'operator') || this.coverage.touches(question);
  }

  #liesFarFrom(place: Point): boolean {
    const { coverage } = this;
    const knowsLists = LISTS.every((list) => coverage.ageOf(list) < LONGEST_TRUST_MS);
    return knowsLists && coverage.isPlaced && !coverage.operatesWithin(place, FAR_METERS);
  }

  #isDue(topic: Topic): boolean {
    const isResting = Date.now() - (this.#triedAt[topic] ?? -Infinity) < RETRY_AFTER_MS;
    return this.coverage.ageOf(topic) > DUE_AFTER_MS && !isResting;
  }

  #trusts(topic: Topic): boolean {
    const age = this.coverage.ageOf(topic);
    if (age === Infinity) return false;
    return !this.#isDue(topic) || (this.surveyors.feedCount > FEW_FEEDS && age < LONGEST_TRUST_MS);
  }

  #join({ ledger }: Scope, question: Question): Promise<true> {
    const { topic } = question;
    let running = this.#running.get(topic);
    if (!running) {
      const scope = { ...this.surveyors.services.jobs.scope, ledger };
      running = this.surveyors
        .inTurn(() => this.#look(scope, question))
        .then(() => {
          this.#waits.delete(topic);
          return true as const;
        })
        .finally(() => this.#running.delete(topic));
      this.#running.set(topic, running);
    }
    return running;
  }

  async #look(scope: Scope, question: Question): Promise<void> {
    const { topic } = question;
    const { coverage, feed } = this;
    try {
      await this.read(scope, topic);
      await Promise.all((coverage.of(topic)?.needs ?? []).map((other) => this.read(scope, other)));
    } finally {
      this.#triedAt[topic] = Date.now();
    }
    for (const other of [...LISTS, 'zones'] as const) {
      if (!feed.lists(KINDS[other])) coverage.learn(other, {}, Date.now());
    }
    const hasZonesElsewhere = topic === 'zones' && coverage.of(topic)?.footprint.length !== 0;
    if (topic === 'operator' || hasZonesElsewhere || this.#touches(question)) return;

    // The feed will be left alone, so this is the time to learn all about where it is. What fails stays unknown.
    const readDue = (topics: readonly Topic[]): Promise<unknown> =>
      Promise.allSettled(topics.filter((each) => this.#isDue(each)).map((each) => this.read(scope, each)));
    await readDue(LISTS);
    if (!coverage.isPlaced) await readDue(['zones']);
  }
}
