export interface NetValues {
  place: string;
  transition: string;
  firingSequence: readonly string[];
}
