'use strict';

/** Opens the offer of a change request, and lets a line of a diff start a comment without a page load. */
addEventListener('load', () => {
  let lastForm = null;
  const showOffer = () => document.querySelectorAll('dialog.offer:not([data-form])').forEach(dialog => {
    dialog.dataset.form = lastForm;
    dialog.showModal();
  });
  showOffer();
  window.jQuery?.(document)
    .on('pfAjaxSend', (event, xhr, {source}) => {
      lastForm = (typeof source === 'string' ? document.getElementById(source) : source)?.closest('form')?.id;
    })
    .on('pfAjaxComplete', showOffer);

  addEventListener('click', event => {
    const link = event.target.closest('a[href]');
    const about = link?.hash === '' && new URLSearchParams(link.search).get('about');
    if (link?.matches('.carry')) {
      drafts.carry(link.closest('dialog').dataset.form, new URLSearchParams(link.search).get('edit'));
    } else if (about && link.pathname === location.pathname) {
      event.preventDefault();
      canopy.send('commentOn', {about});
    }
  });
});

canopy.enterComment = id => document.getElementById(id).querySelector('textarea').focus();
