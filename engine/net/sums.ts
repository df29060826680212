import type { Option } from '../model/annotations.js';
import { NameSupply } from '../model/names.js';
import { labelOf, type Flow, type Net } from '../model/net.js';
import { InputError } from '../support/errors.js';

/**
 * Two nets side by side. In the synchronous sum, transitions with the same name become one. Elements keep their names
 * and options; where the first net has a name already, the element of the second gets a suffix.
 */
export function sumOfNets(first: Net, second: Net, kind: 'synchronous' | 'asynchronous'): Net {
  const rename = renaming(first, second);
  const shift = (flows: readonly Flow[]): Flow[] =>
    flows.map((flow) => ({ ...flow, place: first.places.length + flow.place }));
  const partners = new Map(kind === 'synchronous' ? first.transitions.map((name, index) => [name, index]) : []);
  const [transitions, inputs, outputs] = [[...first.transitions], [...first.inputs], [...first.outputs]];
  const transitionOptions = new Map(first.transitionOptions);

  second.transitions.forEach((name, transition) => {
    const partner = partners.get(name);
    if (partner !== undefined) requireEqualLabels(name, labelOf(first, partner), labelOf(second, transition));
    const index = partner ?? transitions.push(rename(name)) - 1;
    inputs[index] = (inputs.at(index) ?? []).concat(shift(second.inputs[transition]));
    outputs[index] = (outputs.at(index) ?? []).concat(shift(second.outputs[transition]));
    // A label that only repeats the name follows the name.
    const added = (second.transitionOptions?.get(transition) ?? []).filter(
      ({ key }) => key !== 'label' || labelOf(second, transition) !== name,
    );
    const options = withNewKeys(transitionOptions.get(index) ?? [], added);
    if (options.length > 0) transitionOptions.set(index, options);
  });

  const placeOptions = new Map(first.placeOptions);
  second.placeOptions?.forEach((options, place) => placeOptions.set(first.places.length + place, options));
  return {
    kind: 'net',
    name: first.name && second.name ? `The ${kind} sum of ${first.name} and ${second.name}` : undefined,
    places: first.places.concat(second.places.map(rename)),
    transitions,
    inputs,
    outputs,
    initialMarking: first.initialMarking.concat(second.initialMarking),
    finalMarkings: first.finalMarkings?.flatMap((one) =>
      (second.finalMarkings ?? []).map((other) => one.concat(other)),
    ),
    placeOptions,
    transitionOptions,
  };
}

/** Gives an element of the second net its name in the sum. */
function renaming(first: Net, second: Net): (name: string) => string {
  const taken = new Set(first.places.concat(first.transitions));
  const supply = new NameSupply([...taken].concat(second.places, second.transitions));
  return (name) => (taken.has(name) ? supply.fresh(name) : name);
}

function requireEqualLabels(transition: string, label: string, otherLabel: string): void {
  if (label === otherLabel) return;
  throw new InputError(
    `Both nets have a transition ${transition}, but it is labelled "${label}" in the first and "${otherLabel}" in the second.`,
  );
}

function withNewKeys(options: readonly Option[], added: readonly Option[]): Option[] {
  return options.concat(added.filter(({ key }) => !options.some((option) => option.key === key)));
}
