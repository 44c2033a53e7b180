// Another view, or the practice panel, at work on one task. It gets a store of its own.

import { h } from '../../components/dom.js';
import { foldRareControls } from '../../components/fold.js';
import { Store } from '../../state/store.js';
import { screenOf } from '../view.js';

/** @import { Work } from '../../state/sheet.js' */
/** @import { State } from '../../state/state.js' */
/** @import { Services, View } from '../view.js' */

/**
 * @param {Services} outer
 * @param {Work} work
 * @param {(services: Services) => View} create
 * @param {(work: Work) => void} onChange
 */
export function embed(outer, work, create, onChange) {
  const { view } = work;
  const store = new Store({
    ...outer.store.state,
    view,
    [view]: work.input,
    practice: false,
    problem: '',
  });
  /** @param {Partial<State>} change */
  function open(change) {
    if ((change.view ?? view) !== view) return outer.address.open(change);
    // An entry of the history, so that Back undoes it here too.
    outer.address.open({});
    store.set(change);
  }
  const services = {
    ...outer,
    store,
    address: { ...outer.address, open },
    history: { past: [], future: [] },
  };
  const element = h('div', { class: 'embedded' });
  /** @type {{ screen: string, view: View, stopFolding: () => void } | undefined} */
  let mounted;
  let isGone = false;

  function unmount() {
    mounted?.view.destroy();
    mounted?.stopFolding();
    outer.engine.cancel();
  }

  function update() {
    if (mounted?.screen !== screenOf(store.state)) {
      unmount();
      const made = create(services);
      mounted = {
        screen: screenOf(store.state),
        view: made,
        stopFolding: foldRareControls(made.element),
      };
      element.replaceChildren(made.element);
    }
    mounted.view.update();
  }
  store.subscribe(() => {
    if (isGone) return;
    update();
    onChange(/** @type {Work} */ ({ view, input: store.state[view] }));
  });

  return {
    element,
    /** To be called once the element is in the page. */
    start: update,
    /** @type {View['open']} */
    open: (file, target) => mounted?.view.open?.(file, target),
    destroy() {
      isGone = true;
      unmount();
    },
  };
}
