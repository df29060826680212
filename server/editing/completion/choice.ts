import { Token, type SectionName } from '../../../language/syntax/tokens.js';
import { synthesisListOf } from '../synthesis-words.js';
import { nameCandidates } from './names.js';
import { keyCandidates, synthesisChoice, valueChoice } from './options.js';
import { sectionCandidates, templateCandidates, typeCandidates } from './sections.js';
import type { Candidate, Choice, Site } from './site.js';

const NOT_LISTS: readonly (SectionName | undefined)[] = ['type', 'name', 'description', 'options', 'initial_marking'];

/** What may stand at the cursor. Nothing in a comment, or in a text of the user's own. */
export function choiceAt(site: Site): Choice | undefined {
  const { structure, piece, previous } = site;
  const { token, option, mention, section } = piece;
  const list = synthesisListOf(structure.text, piece);
  if (list) return synthesisChoice(site, list);
  if (option?.value === piece) return valueChoice(site, option);
  if (token === Token.Section) return { word: piece, candidates: sectionCandidates(site) };
  if (token !== Token.Word) return undefined;

  let candidates: Candidate[] = [];
  if (option) candidates = keyCandidates(site, option);
  else if (mention) candidates = nameCandidates(site, mention);
  else if (section?.name === 'type' && previous === undefined) candidates = typeCandidates(site);
  if (mayStartSection(site)) candidates = [...candidates, ...templateCandidates(site), ...sectionCandidates(site)];
  return { word: piece, candidates };
}

/** In a list, a word that has begun without a dot is a name: a keyword must not be accepted for it by accident. */
function mayStartSection({ piece, previous, offset }: Site): boolean {
  const { section, mention, option, startsLine } = piece;
  if (!startsLine) return false;
  if (section === undefined) return true;
  const isInItem = mention?.role === 'label' || mention?.role === 'target' || (option && section.name !== 'options');
  if (isInItem || previous?.token === Token.Comma || previous?.token === Token.OpenBrace) return false;
  return offset === piece.start || NOT_LISTS.includes(section.name);
}
