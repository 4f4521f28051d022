export interface FormProps {
  /** The supplier on screen. */
  supplier: string;
  onclose(): void;
}
