/** An event that can be canceled, and that bubbles from its source to the source's ancestors. */
var AdfPhasedEvent = class extends AdfBaseEvent {
  isCancelable() {
    return true;
  }

  getDoesBubbles() {
    return true;
  }

  getCurrentTarget() {
    return this._currentTarget ?? this.getSource();
  }

  /** @param {AdfUIComponent} target */
  setCurrentTarget(target) {
    this._currentTarget = target;
  }

  getEventPhase() {
    const bubbling = this._pastTarget || this.getCurrentTarget() !== this.getSource();
    return bubbling ? AdfBaseEvent.BUBBLING_PHASE : AdfBaseEvent.AT_TARGET_PHASE;
  }

  /** An event starts at its target, since nothing captures. */
  nextEventPhase() {
    this._pastTarget = true;
  }
};
