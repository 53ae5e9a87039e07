import { TriangleAlert } from 'lucide-react';
import { Component, type ReactNode } from 'react';
import { toFailure, type Failure } from '@shared/base/errors';
import { Button } from '../ui/buttons';
import { EmptyState } from '../ui/layout';

/** Keeps a fault in one workspace from taking the window, and with it Undo and Save. */
export class FaultBoundary extends Component<{ children: ReactNode }, { failure?: Failure }> {
  override state: { failure?: Failure } = {};

  static getDerivedStateFromError(error: unknown): { failure: Failure } {
    return { failure: toFailure(error) };
  }

  override render(): ReactNode {
    const { failure } = this.state;
    if (!failure) return this.props.children;
    return (
      <EmptyState
        icon={TriangleAlert}
        title={failure.reason}
        detail="Your design is unharmed: you can undo the last step, save, and try again."
      >
        <Button onClick={() => this.setState({ failure: undefined })}>Try again</Button>
      </EmptyState>
    );
  }
}
