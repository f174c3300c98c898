"""Drives the Django project in the working folder through its own user model and admin login page."""

import json
import os
import sys

import django
from django.contrib.auth import get_user_model, hashers
from django.core.management import call_command
from django.test import Client

sys.path.insert(0, os.getcwd())
os.environ["DJANGO_SETTINGS_MODULE"] = "shop.settings"
django.setup()

# It needs the settings.
from django.contrib.auth.tokens import default_token_generator as tokens

users = get_user_model().objects


def migrate():
    call_command("migrate", verbosity=0)


def add(name, **details):
    return str(users.create_user(is_staff=True, last_name=name, **details).pk)


def sign_in(**credentials):
    """The session's key, or None if the login page refuses."""
    browser = Client(HTTP_HOST="localhost")
    reply = browser.post("/admin/login/", credentials)
    return browser.cookies["sessionid"].value if reply.status_code == 302 else None


def is_signed_in(session):
    browser = Client(HTTP_HOST="localhost")
    browser.cookies["sessionid"] = session
    return browser.get("/admin/").status_code == 200


def start_reset(username):
    return tokens.make_token(users.get(username=username))


def is_token_live(username, token):
    return tokens.check_token(users.get(username=username), token)


def hash(hasher, password):
    return hashers.make_password(password, hasher=getattr(hashers, f"{hasher}PasswordHasher")())


actions = {
    action.__name__: action for action in (migrate, add, sign_in, is_signed_in, start_reset, is_token_live, hash)
}
for line in sys.stdin.buffer:
    request = json.loads(line)
    print(json.dumps(actions[request.pop("action")](**request)), flush=True)
