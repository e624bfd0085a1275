"""The user's document and its files: no Qt. What this module exports is the public API."""

from projects.model import Project
from projects.records import Items
from projects.roads import Depot, Link, Node
from projects.sources import load
from projects.store import save

__all__ = ["Depot", "Items", "Link", "Node", "Project", "load", "save"]
