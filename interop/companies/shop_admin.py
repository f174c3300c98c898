"""Drives the Django project in the working folder through its own user model and admin login page."""

import json
import os
import sys

import django
from django.contrib.auth import get_user_model
from django.core.management import call_command
from django.test import Client

sys.path.insert(0, os.getcwd())
os.environ["DJANGO_SETTINGS_MODULE"] = "shop.settings"
django.setup()
browser = Client(HTTP_HOST="localhost")


def migrate():
    call_command("migrate", verbosity=0)


def add(**details):
    return str(get_user_model().objects.create_user(is_staff=True, **details).pk)


def sign_in(**credentials):
    """The session's key, or None if the login page refuses."""
    reply = browser.post("/admin/login/", credentials)
    return browser.cookies["sessionid"].value if reply.status_code == 302 else None


def is_signed_in(session):
    browser.cookies["sessionid"] = session
    return browser.get("/admin/").status_code == 200


request = json.load(sys.stdin.buffer)
actions = {action.__name__: action for action in (migrate, add, sign_in, is_signed_in)}
json.dump(actions[request.pop("action")](**request), sys.stdout)
