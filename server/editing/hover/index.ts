import type { ServerCapabilities } from 'vscode-languageserver';
import { holdsLts } from '../../../language/source.js';
import type { Knowledge, ServerContext } from '../../lsp/context.js';
import type { Passage } from '../../lsp/markup.js';
import { structureOf } from '../requests.js';
import { solvingNets } from '../solving-nets.js';
import { mentionAt } from '../structure/queries.js';
import type { Entity, Structure } from '../structure/structure.js';
import { labelCard, stateCard } from './lts-cards.js';
import { placeCard, netLabelCard, transitionCard } from './net-cards.js';
import { sketchLts, sketchNet } from './sketches.js';
import { surveyOf } from './surveys.js';
import { paragraphs, wordHover } from './word-cards.js';

const CAVEAT = paragraphs(['The text has errors; this is what can be read of it.']);

/** Adds a section on the name or keyword under the mouse to each hover. */
export function registerNameHovers(context: ServerContext): ServerCapabilities {
  context.hovers.push(async (knowledge, offset) => {
    const structure = structureOf(knowledge.snapshot);
    if (structure === undefined) return [];
    const mention = mentionAt(structure, offset);
    if (mention === undefined) return wordHover(structure, offset);
    const { entity } = mention;
    if (mention.role === 'value' && structure.file.kind !== 'lts')
      return [{ span: mention, passages: netLabelCard(entity) }];
    // The diagnostic says all that is known of an undeclared name.
    if (entity.declaration === undefined) return [];
    const isOfLts = entity.kind === 'state' || entity.kind === 'label';
    const passages = isOfLts
      ? ltsCard(knowledge, structure, entity)
      : await netCard(context, knowledge, structure, entity);
    return [{ span: mention, passages }];
  });
  return {};
}

function ltsCard(knowledge: Knowledge, structure: Structure, { kind, name }: Entity): Passage[] {
  const { source } = knowledge;
  const lts = holdsLts(source) ? source.content.model : sketchLts(structure.file);
  const inText = { lts, file: structure.file, nets: solvingNets(knowledge) };
  return [...(kind === 'state' ? stateCard : labelCard)(inText, name), ...(holdsLts(source) ? [] : CAVEAT)];
}

async function netCard(
  context: ServerContext,
  knowledge: Knowledge,
  { file }: Structure,
  entity: Entity,
): Promise<Passage[]> {
  const { source, snapshot } = knowledge;
  const { unit, kind } = entity;
  const cardOf = kind === 'place' ? placeCard : transitionCard;
  const content = (unit === file ? source : source.blocks.find(({ span }) => span.start === unit.span.start))?.content;
  if (content?.kind !== 'net') return [...cardOf({ net: sketchNet(unit), file }, entity), ...CAVEAT];
  const net = content.model;
  const solving = solvingNets(knowledge).find((candidate) => candidate.net === net);
  // A net that has only the language of the LTS may have markings that no state stands for.
  const needsSurvey = solving === undefined || (solving.options.language && kind === 'place');
  const survey = needsSurvey ? await surveyOf(net, snapshot, context) : undefined;
  return cardOf({ net, file, solving, survey }, entity);
}
