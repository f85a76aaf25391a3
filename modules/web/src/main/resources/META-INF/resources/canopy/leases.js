'use strict';

/** Keeps an open form's lease while its user is at work, and gives it up when they leave the page. */
{
  const RENEWALS_PER_TERM = 20;
  const lease = () => document.querySelector('[data-lease]');
  const send = (method, held) => fetch(`/leases/${held.dataset.lease}`, {method, keepalive: true});
  let lastRenewal = 0;
  let planned = false;

  const renew = async () => {
    const held = lease();
    planned = false;
    lastRenewal = Date.now();
    // Without an answer nothing is known, and the next activity asks again.
    const answer = held && await send('POST', held).catch(() => null);
    if (answer) {
      held.hidden = answer.status !== 410;
    }
  };

  const noteActivity = () => {
    if (lease() && !planned) {
      planned = true;
      setTimeout(renew, Math.max(0, lastRenewal + lease().dataset.seconds * 1000 / RENEWALS_PER_TERM - Date.now()));
    }
  };

  ['input', 'keyup', 'click'].forEach(kind => addEventListener(kind, ({target}) =>
      // A save or a cancel ends the lease, which is no loss.
      target.closest?.('.default, .cancel') || noteActivity()));
  addEventListener('pagehide', () => lease() && send('DELETE', lease()).catch(() => null));
}
