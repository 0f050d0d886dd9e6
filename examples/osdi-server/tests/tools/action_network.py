"""Finds, creates, updates and tags a person with the `osdi` package from PyPI.

python3 action_network.py ENTRY_POINT TOKEN
"""

import sys

from osdi.action_network.person import ANPerson  # type: ignore[import-untyped]
from osdi.action_network.service import (  # type: ignore[import-untyped]
    ActionNetworkService,
)

EMAIL = "ada+library@example.org"


def main(entry_point: str, token: str) -> None:
    service = ActionNetworkService(entry_point, token)
    service.model = ANPerson
    assert len(service.tags_by_name) == 30
    assert service.find_person(email=EMAIL) is None

    created = service.create_person("Ada", "Sample", EMAIL, {"seats": 4}, ANPerson)
    ada = service.find_person(email=EMAIL)
    assert (ada.id, ada.email) == (created.id, EMAIL)
    named = service.get_person({"given_name": "Ada", "family_name": "Sample"}, ANPerson)
    assert named.id == ada.id

    ada.update_field("shirt_size", "L")
    ada.update_tag("ward-3", True)
    ada.update_tag("ward-29", True)
    ada.update()
    ada = service.find_person(an_id=ada.id)
    assert ada.custom_fields == {"seats": "4", "shirt_size": "L"}
    assert set(ada.tags) == {"ward-3", "ward-29"}

    ada.update_tag("ward-3", False)
    ada.update()
    assert set(service.find_person(email=EMAIL).tags) == {"ward-29"}


if __name__ == "__main__":
    main(*sys.argv[1:])
