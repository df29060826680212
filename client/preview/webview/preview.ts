import type { Position, Range } from 'vscode-languageserver';
import type {
  Broken,
  ElementId,
  ExportParams,
  PaneName,
  PropertySheet,
  Scene,
  Snapshot,
  SnapshotParams,
  Witness,
} from '../../../server/protocol/preview.js';
import type { HostMessage } from '../messages.js';
import type { Host } from './host.js';
import { Pane } from './picture/pane.js';
import { selectedWitness } from './selection.js';
import { atStep, firedMoves, NO_TRACE, traceOf, type Trace } from './token-game.js';

/** What the user has chosen to see of one document. */
export interface Choices {
  readonly net?: string;
  readonly trace: Trace;
  readonly withGraph: boolean;
  readonly drawer?: 'findings' | 'properties';
  /** The key of a finding, or of a piece of evidence in the property sheet. */
  readonly selected?: string;
  readonly attention: SnapshotParams['attention'];
}

const FIRST_CHOICES: Choices = { trace: NO_TRACE, withGraph: false, drawer: 'findings', attention: 'cursor' };
export const PANE_NAMES: readonly PaneName[] = ['lts', 'net', 'graph'];
const REPLAY_STEP_MS = 650;

/** The state of the page. The views read it and call its actions, after which it has the page drawn again. */
export class Preview {
  uri = '';
  fileName = '';
  choices = FIRST_CHOICES;
  /** The last scene that could be drawn. It stays while the text is broken. */
  scene?: Scene;
  broken?: Broken;
  /** The last property sheet. It stays, dimmed, until that of the present text arrives. */
  sheet?: PropertySheet;
  readonly panes: Readonly<Record<PaneName, Pane>>;
  private cursor?: Position;
  private asking: 'no' | 'yes' | 'again' = 'no';
  /** A witness has been chosen, and the server has yet to send the pictures for it. */
  private justSelected = false;
  private replayTimer?: number;

  constructor(
    private readonly host: Host,
    private readonly draw: () => void,
  ) {
    const pane = (): Pane => new Pane({ redraw: draw, remember: () => this.save() });
    this.panes = { lts: pane(), net: pane(), graph: pane() };
  }

  receive(message: HostMessage): void {
    switch (message.type) {
      case 'document':
        if (message.uri !== this.uri) this.open(message.uri);
        this.fileName = message.fileName;
        this.cursor = message.cursor;
        return this.choose({});
      case 'cursor':
        this.cursor = message.cursor;
        return this.choose(message.byUser ? { attention: 'cursor' } : {});
      case 'changed':
        return this.ask();
      case 'snapshot':
        return this.answered(message.uri, message.snapshot);
    }
  }

  choose(changes: Partial<Choices>): void {
    this.choices = { ...this.choices, ...changes };
    this.save();
    this.draw();
    this.ask();
  }

  /** Shows a witness, and the marking that its firing sequence reaches. */
  select(key: string, witness: Witness): void {
    if (witness.replay) this.play(traceOf(witness.replay));
    this.justSelected = true;
    this.choose({ selected: key, attention: witness.elements });
  }

  reveal(range: Range | undefined, element?: ElementId): void {
    if (range) this.host.send({ type: 'reveal', range });
    if (element !== undefined) this.choose({ attention: [element] });
  }

  play(trace: Trace): void {
    window.clearTimeout(this.replayTimer);
    this.choose({ trace, attention: 'game' });
  }

  /** Fires the rest of the trace, slowly enough to watch. A long one goes faster. */
  replay(trace: Trace): void {
    this.play(trace);
    if (trace.step === trace.moves.length) return;
    const pause = Math.min(REPLAY_STEP_MS, (20 * REPLAY_STEP_MS) / trace.moves.length);
    this.replayTimer = window.setTimeout(() => this.replay(atStep(trace, trace.step + 1)), pause);
  }

  synthesize(): void {
    this.host.send({ type: 'synthesize', uri: this.uri });
  }

  exportSvg(pane: PaneName, svg: string): void {
    this.host.send({ type: 'exportSvg', pane, svg });
  }

  exportText(pane: PaneName, format: ExportParams['format']): void {
    const params = { uri: this.uri, pane, net: this.choices.net, format, positions: this.panes[pane].positions };
    this.host.send({ type: 'export', params });
  }

  private open(uri: string): void {
    const saved = this.host.saved()?.uri === uri ? this.host.saved() : undefined;
    window.clearTimeout(this.replayTimer);
    this.uri = uri;
    this.scene = this.broken = this.sheet = undefined;
    this.choices = saved?.choices ?? { ...FIRST_CHOICES, drawer: this.choices.drawer };
    for (const name of PANE_NAMES) this.panes[name].reset(saved?.panes[name]);
  }

  /** One request is under way at a time, so a burst of edits or key presses costs two. */
  private ask(): void {
    if (this.uri === '') return;
    if (this.asking !== 'no') return void (this.asking = 'again');
    this.asking = 'yes';
    const { net, trace, withGraph, drawer, attention } = this.choices;
    const centres = Object.fromEntries(PANE_NAMES.map((name) => [name, this.panes[name].centre]));
    const wishes = { net, trace: firedMoves(trace), withGraph, withProperties: drawer === 'properties' };
    this.host.send({ type: 'ask', params: { uri: this.uri, cursor: this.cursor, attention, centres, ...wishes } });
  }

  private answered(uri: string, snapshot: Snapshot): void {
    const outdated = this.asking === 'again';
    this.asking = 'no';
    if (outdated) this.ask();
    if (uri !== this.uri) return;
    this.broken = snapshot.status === 'broken' ? snapshot : undefined;
    if (snapshot.status === 'ready') this.adopt(snapshot, outdated);
    this.draw();
    this.showPictures();
    if (outdated || !this.scene) return;
    const witness = selectedWitness(this.scene, this.choices);
    for (const name of PANE_NAMES) this.panes[name].feature(witness, this.justSelected);
    this.justSelected = false;
  }

  private adopt(scene: Scene, outdated: boolean): void {
    const known = this.scene?.nets;
    const inserted = known && scene.nets.findLast(({ key }) => known.every((net) => net.key !== key));
    this.scene = scene;
    this.sheet = scene.properties ?? this.sheet;
    if (inserted) return this.choose({ net: inserted.key, trace: NO_TRACE, attention: 'game' });
    if (outdated || !scene.game) return;
    // The cursor may have moved into another net, and an edit may have disabled a move.
    this.choices = { ...this.choices, net: scene.shownNet, trace: atStep(this.choices.trace, scene.game.trace.length) };
  }

  /** Comes after drawing, because a layout is made to suit the room that its pane has got. */
  private showPictures(): void {
    for (const name of PANE_NAMES) {
      const picture = this.scene?.[name];
      const awaited = picture?.kind === 'pending' || (name !== 'lts' && this.scene?.netProblem !== undefined);
      if (picture && 'nodes' in picture) this.panes[name].show(picture);
      else if (!awaited && this.scene) this.panes[name].reset();
    }
    this.draw();
  }

  private save(): void {
    if (this.uri === '') return;
    const panes = Object.fromEntries(PANE_NAMES.map((name) => [name, this.panes[name].memory()]));
    this.host.save({ uri: this.uri, choices: this.choices, panes });
  }
}
