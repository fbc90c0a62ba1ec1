export interface Box {
  id: string;
  label: string;
  state?: 'lit' | 'current' | undefined;
  href?: string | undefined;
}

export interface Arrow {
  from: string;
  to: string;
  label?: string | undefined;
  isLit?: boolean;
}
