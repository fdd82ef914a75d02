"""One client's conversation, with no I/O: the bytes of a frame in, those of its answer out."""

import logging
from hmac import compare_digest
from uuid import uuid4

from . import contacts, domains, hosts, messages, resellers, transfers
from .bindings import EppError, b_dn, coa, contact, domain, epp, host, orgext, reseller, sec_dns
from .exchange import Reply, Request, namespace_of
from .policy import LOGIN_ATTEMPTS
from .store import Store

log = logging.getLogger(__name__)

OBJECTS = (domain.NAMESPACE, host.NAMESPACE, contact.NAMESPACE, reseller.NAMESPACE)
EXTENSIONS = [orgext.NAMESPACE, coa.NAMESPACE, b_dn.NAMESPACE, messages.UNHANDLED_NAMESPACES]

# What the handlers act on. Any other extension is rejected, so that none is silently dropped.
ACCEPTED: dict[type, tuple[type, ...]] = {
    domain.Create: (orgext.Create, coa.Create, b_dn.Create),
    domain.Update: (orgext.Update, coa.Update),
}
if sec_dns:
    EXTENSIONS.append(sec_dns.NAMESPACE)
    ACCEPTED[domain.Create] += (sec_dns.Create,)
    ACCEPTED[domain.Update] += (sec_dns.Update,)


class Session:
    def __init__(self, store: Store) -> None:
        self.ended = False
        self._store = store
        self._cl_id: str | None = None
        self._services: frozenset[str] = frozenset()
        self._failed_logins = 0

    def greet(self) -> bytes:
        greeting = epp.greeting(
            "SANDBOX registry (not for production)",
            sv_date=self._store.clock(),
            obj_uri=OBJECTS,
            ext_uri=EXTENSIONS,
        )
        return epp.serialize(greeting)

    def answer(self, frame: bytes) -> bytes:
        """Runs a command completely or not at all. Every frame gets an answer."""
        cl_trid = None
        try:
            command = epp.parse_command(frame)
            if isinstance(command, epp.Hello):
                return self.greet()
            cl_trid = command.cl_trid
            with self._store.transaction():
                return self._write(self._run(command), command)
        except EppError as error:
            return self.refuse(error, cl_trid)
        except Exception:
            log.exception("internal error")
            return self.refuse(EppError(2400), cl_trid)

    def refuse(self, error: EppError, cl_trid: str | None = None) -> bytes:
        log.info("%s refused: %s", self._cl_id or "-", error.code)
        return epp.serialize(epp.error_response(error, sv_trid=new_sv_trid(), cl_trid=cl_trid))

    def _run(self, command: epp.Command) -> Reply:
        if isinstance(command.body, epp.Login):
            check_extensions(command)
            return self._login(command.body)
        if self._cl_id is None:
            raise EppError(2002, "log in first")
        self._check_services(command)
        if isinstance(command.body, epp.Logout):
            self.ended = True
            return Reply(code=1500)
        request = Request(command, self._cl_id, self._services, self._store.clock(), self._store)
        transfers.approve_overdue(request.store, request.now)
        try:
            return dispatch(request)
        except EppError as error:
            # RFC 5730 §3 wants the refused value back with these codes.
            if error.code in (2004, 2005, 2306):
                error.element = error.element or command.body
            raise

    def _login(self, login: epp.Login) -> Reply:
        if self._cl_id is not None:
            raise EppError(2002, "already logged in")
        password = self._store.passwords.get(login.cl_id, "")
        if not compare_digest(password.encode(), login.pw.encode()):
            self._failed_logins += 1
            self.ended = self._failed_logins >= LOGIN_ATTEMPTS
            raise EppError(2501 if self.ended else 2200)
        if login.options.lang.lower() != "en":
            raise EppError(2102, "the only language is en")
        # Some clients announce a fixed list, so a service that is not offered fails only if used.
        objects = set(login.obj_uris) & set(OBJECTS)
        if not objects:
            raise EppError(2307, "the greeting offers none of these object services")
        if login.new_pw:
            self._store.passwords[login.cl_id] = login.new_pw
        self._cl_id, self._services = login.cl_id, frozenset([*objects, *login.ext_uris])
        return Reply()

    def _check_services(self, command: epp.Command) -> None:
        used = [namespace_of(extension) for extension in command.extensions]
        if isinstance(command.body, epp.Element):
            service = namespace_of(command.body)
            if service not in OBJECTS:
                raise EppError(2307, f"{service} is not offered")
            used.insert(0, service)
        check_extensions(command)
        for service in used:
            if service not in self._services:
                raise EppError(2002, f"{service} was not announced at login")

    def _write(self, reply: Reply, command: epp.Command) -> bytes:
        # A client is sent only the extensions that it logged in for.
        wanted = [each for each in reply.extensions if namespace_of(each) in self._services]
        try:
            response = epp.response(
                reply.data,
                code=reply.code,
                extensions=wanted,
                msg_q=reply.msg_q,
                unhandled=reply.unhandled,
                cl_trid=command.cl_trid,
                sv_trid=new_sv_trid(),
            )
            frame = epp.serialize(response)
        except epp.InvalidFrame as error:
            raise RuntimeError("the response is invalid, not the command") from error
        log.info("%s %s: %s", self._cl_id, command.verb, reply.code)
        return frame


def check_extensions(command: epp.Command) -> None:
    for extension in command.extensions:
        if not isinstance(extension, ACCEPTED.get(type(command.body), ())):
            raise EppError(2103, "this command does not take this extension", element=extension)
        if len(command.get_all(type(extension))) > 1:
            raise EppError(2306, "a command takes this extension once", element=extension)


def dispatch(request: Request) -> Reply:
    match body := request.command.body:
        case epp.Poll():
            return messages.poll(request, body)
        case domain.Check():
            return domains.check(request, body)
        case domain.Info():
            return domains.info(request, body)
        case domain.Create():
            return domains.create(request, body)
        case domain.Update():
            return domains.update(request, body)
        case domain.Renew():
            return domains.renew(request, body)
        case domain.Delete():
            return domains.delete(request, body)
        case domain.Transfer() | contact.Transfer():
            return transfers.transfer(request, body)
        case host.Check():
            return hosts.check(request, body)
        case host.Info():
            return hosts.info(request, body)
        case host.Create():
            return hosts.create(request, body)
        case host.Update():
            return hosts.update(request, body)
        case host.Delete():
            return hosts.delete(request, body)
        case contact.Check():
            return contacts.check(request, body)
        case contact.Info():
            return contacts.info(request, body)
        case contact.Create():
            return contacts.create(request, body)
        case contact.Update():
            return contacts.update(request, body)
        case contact.Delete():
            return contacts.delete(request, body)
        case reseller.Check():
            return resellers.check(request, body)
        case reseller.Info():
            return resellers.info(request, body)
        case reseller.Create():
            return resellers.create(request, body)
        case reseller.Update():
            return resellers.update(request, body)
        case reseller.Delete():
            return resellers.delete(request, body)
    raise EppError(2101)


def new_sv_trid() -> str:
    return f"SANDBOX-{uuid4().hex}"
