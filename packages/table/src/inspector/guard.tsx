import { Component, type ComponentChildren } from 'preact';
import { messageOf } from '../message';

interface GuardProps {
  /** The table is tried again when any of these changes. */
  watching: readonly unknown[];
  children: ComponentChildren;
}

interface GuardState {
  watching?: readonly unknown[];
  fault?: string;
}

/** A `view` or `render` that throws takes the table down, but not the tools to step back with. */
export class Guard extends Component<GuardProps, GuardState> {
  static override getDerivedStateFromProps(
    { watching }: GuardProps,
    state: GuardState,
  ): GuardState {
    const same = watching.every((value, index) => value === state.watching?.[index]);
    return same ? state : { watching, fault: undefined };
  }

  override componentDidCatch(error: unknown): void {
    console.error(error);
    this.setState({ fault: messageOf(error) });
  }

  render(): ComponentChildren {
    if (this.state.fault === undefined) return this.props.children;
    return (
      <p role="alert" class="bgt-fault">
        The table cannot be drawn: {this.state.fault}
      </p>
    );
  }
}
