;;; veatu.el --- Spelling with Veatu  -*- lexical-binding: t; -*-

;; Version: 0.1.0
;; Package-Requires: ((emacs "28.1"))
;; Keywords: wp, languages

;;; Commentary:

;; Put this file on your `load-path', require it, and call either function:
;;
;;   (veatu-setup-eglot)         ; then M-x eglot in a text buffer
;;   (veatu-setup-ispell "et")   ; then M-x flyspell-mode, or M-$

;;; Code:

(require 'ispell)

(defvar eglot-server-programs)

(defgroup veatu nil
  "Spelling with Veatu."
  :group 'text)

(defcustom veatu-program "veatu"
  "The name or path of the Veatu program."
  :type 'string)

(defcustom veatu-dictionaries '("et" "lv")
  "The languages that `ispell-change-dictionary' offers.
Each is a tag, or several with commas, such as \"et,en\"."
  :type '(repeat string))

;;;###autoload
(defun veatu-setup-eglot ()
  "Make Veatu the server for text modes that have no other in Eglot."
  (with-eval-after-load 'eglot
    (add-to-list 'eglot-server-programs
                 (list 'text-mode veatu-program "lsp")
                 'append)))

;;;###autoload
(defun veatu-setup-ispell (language)
  "Make Ispell and Flyspell use Veatu, by default in LANGUAGE."
  (dolist (name (cons language veatu-dictionaries))
    (add-to-list 'ispell-local-dictionary-alist
                 (list name "[[:alpha:]]" "[^[:alpha:]]" "['’-]" t
                       (list "-d" name) nil 'utf-8)))
  (setq ispell-program-name veatu-program
        ispell-dictionary language))

(provide 'veatu)

;;; veatu.el ends here
