import { locale } from '../../i18n/language';
import type { AccountErrorCode } from '../../store/accounts/account-error';
import { defineProblems } from '../common/define-problems';

function after(seconds: number): string {
  const time = new Intl.RelativeTimeFormat(locale());
  return seconds < 120 ? time.format(seconds, 'second') : time.format(Math.ceil(seconds / 60), 'minute');
}

export default defineProblems<AccountErrorCode>({
  en: {
    'admin-only': 'Only an admin may do this. Sign in as an admin and try again.',
    'sign-in-needed': 'Sign in first.',
    'sign-in-wrong': 'The name or the password is wrong.',
    'sign-in-too-soon': ({ seconds }) => `Too many wrong tries. Try again ${after(Number(seconds))}.`,
    'sign-in-insecure': 'Passwords work only at a secure address. Open the app through https.',
    'password-wrong': 'This is not your current password.',
    'password-short': ({ limit }) => `A password needs at least ${limit} characters.`,
    'password-long': ({ limit }) => `A password can have at most ${limit} characters.`,
    'password-common': 'This password is too common or too easy to guess. Try three unrelated words.',
    'recovery-code-wrong': 'This recovery code is wrong, or a newer one has replaced it.',
    'account-name-empty': 'An account needs a name.',
    'account-name-long': ({ limit }) => `A name can have at most ${limit} characters.`,
    'account-name-taken': ({ name }) => `There is already an account named ${name}.`,
    'account-missing': 'This account no longer exists.',
    'admin-exists': 'This device already has an admin. Sign in instead.',
    'admin-first': 'Set up the first admin before any other account.',
    'last-admin': 'This is the only admin. Make someone else an admin first.',
    'correction-decided': 'This correction has already been dealt with.',
  },
  tr: {
    'admin-only': 'Bunu yalnızca bir yönetici yapabilir. Yönetici olarak giriş yapıp yeniden deneyin.',
    'sign-in-needed': 'Önce giriş yapın.',
    'sign-in-wrong': 'Ad ya da parola yanlış.',
    'sign-in-too-soon': ({ seconds }) =>
      `Çok fazla yanlış deneme yapıldı. ${after(Number(seconds))} yeniden deneyin.`,
    'sign-in-insecure': 'Parolalar yalnızca güvenli bir adreste çalışır. Uygulamayı https ile açın.',
    'password-wrong': 'Bu, şu anki parolanız değil.',
    'password-short': ({ limit }) => `Parola en az ${limit} karakter olmalı.`,
    'password-long': ({ limit }) => `Parola en çok ${limit} karakter olabilir.`,
    'password-common':
      'Bu parola çok yaygın ya da kolay tahmin edilir. Birbiriyle ilgisiz üç sözcük deneyin.',
    'recovery-code-wrong': 'Bu kurtarma kodu yanlış ya da yerini yenisi almış.',
    'account-name-empty': 'Hesabın bir adı olmalı.',
    'account-name-long': ({ limit }) => `Ad en çok ${limit} karakter olabilir.`,
    'account-name-taken': ({ name }) => `${name} adında bir hesap zaten var.`,
    'account-missing': 'Bu hesap artık yok.',
    'admin-exists': 'Bu cihazın zaten bir yöneticisi var. Giriş yapın.',
    'admin-first': 'Başka hesap açmadan önce ilk yöneticiyi oluşturun.',
    'last-admin': 'Başka yönetici yok. Önce bir başkasını yönetici yapın.',
    'correction-decided': 'Bu düzeltme zaten sonuçlandırılmış.',
  },
});
