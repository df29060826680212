import { readArcs } from './read-arcs.js';
import { readDeclarations } from './read-declarations.js';
import { readFlows, readMarkings } from './read-flows.js';
import { readFileOptions } from './read-options.js';
import { scanUnit } from './scan-unit.js';
import type { Section, Structure, Unit } from './structure.js';

/** Fast enough to be done afresh for each keystroke. */
export function readStructure(text: string): Structure {
  const { unit: file, blocks: extents } = scanUnit(text, new Map());
  const blocks = extents.map((extent) => scanUnit(text, file.entities.label, extent).unit);
  for (const unit of [file, ...blocks]) {
    for (const section of unit.sections) readSection(unit, section);
    // A half-written arc is recognized by the names that are declared, wherever that is done.
    for (const section of unit.sections) if (section.name === 'arcs') readArcs(unit, section);
  }
  return { text, file, blocks };
}

function readSection(unit: Unit, section: Section): void {
  switch (section.name) {
    case 'options':
      return readFileOptions(unit, section);
    case 'states':
      return readDeclarations(unit, section, 'state');
    case 'labels':
      return readDeclarations(unit, section, 'label');
    case 'places':
      return readDeclarations(unit, section, 'place');
    case 'transitions':
      return readDeclarations(unit, section, 'transition');
    case 'flows':
      return readFlows(unit, section);
    case 'initial_marking':
    case 'final_markings':
      return readMarkings(unit, section);
  }
}
