export interface LtsValues {
  state: string;
  label: string;
}
