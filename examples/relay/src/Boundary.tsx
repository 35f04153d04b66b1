import { Component, Suspense, type ReactNode } from 'react';

/** Shows that its children are loading, or why they failed. */
export class Boundary extends Component<{ children: ReactNode }, { error?: Error }> {
  override state: { error?: Error } = {};

  static getDerivedStateFromError(error: Error): { error: Error } {
    return { error };
  }

  override render(): ReactNode {
    if (this.state.error) return <p role="alert">Could not load this: {this.state.error.message}</p>;
    return <Suspense fallback={<p role="status">Loading…</p>}>{this.props.children}</Suspense>;
  }
}
