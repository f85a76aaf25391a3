'use strict';

/** Opens the offer of a change request, and lets a line of a diff start a comment without a page load. */
addEventListener('load', () => {
  const showOffer = () => document.querySelectorAll('dialog.offer:not([data-shown])').forEach(dialog => {
    dialog.dataset.shown = 'true';
    dialog.showModal();
  });
  showOffer();
  window.jQuery?.(document).on('pfAjaxComplete', showOffer);

  addEventListener('click', event => {
    const link = event.target.closest('a[href]');
    const about = link?.hash === '' && new URLSearchParams(link.search).get('about');
    if (link?.matches('.carry')) {
      drafts.carry();
    } else if (about && link.pathname === location.pathname) {
      event.preventDefault();
      canopy.send('commentOn', {about});
    }
  });
});

canopy.enterComment = id => document.getElementById(id).querySelector('textarea').focus();
