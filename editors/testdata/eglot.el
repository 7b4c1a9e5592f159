;;; Opens lugu.md with Eglot and applies a fix, printing what it marks.  -*- lexical-binding: t; -*-

(package-initialize)
(require 'eglot)
(require 'veatu)

(defun marked (label count)
  "Wait for COUNT diagnostics, print LABEL and their words, and return them."
  (let ((deadline (+ (float-time) 60)))
    (while (and (/= (length (flymake-diagnostics)) count) (< (float-time) deadline))
      (flymake-start)
      (accept-process-output nil 0.05)))
  (let ((found (seq-sort-by #'flymake-diagnostic-beg #'< (flymake-diagnostics))))
    (princ (format "%s: %s\n" label
                   (mapconcat (lambda (d) (buffer-substring (flymake-diagnostic-beg d) (flymake-diagnostic-end d)))
                              found " ")))
    found))

(veatu-setup-eglot)
(find-file "lugu.md")
(text-mode)
(let ((eglot-sync-connect 60))
  (apply #'eglot (eglot--guess-contact)))
(let ((typo (car (marked "diagnostics" 2)))
      (last-nonmenu-event t)  ; or Eglot takes it for a click, and opens a menu
      (completing-read-function (lambda (&rest _) "Replace \"terre\" with \"tere\"")))
  (goto-char (flymake-diagnostic-beg typo))
  (eglot-code-actions (point) (flymake-diagnostic-end typo) nil t))
(eglot--signal-textDocument/didChange)  ; Emacs is never idle in batch mode
(marked "after a fix" 1)
(princ (concat "line: " (thing-at-point 'line t)))
(eglot-shutdown (eglot-current-server))
