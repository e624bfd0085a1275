"""`quakeroad examples`."""

import click

from analysis.text import tr


@click.command("examples", help=tr("List the bundled examples."))
def command() -> None:
    from projects.examples import examples

    formatter = click.HelpFormatter()
    formatter.write_dl([(name, tr(example.description or example.title)) for name, example in examples().items()])
    click.echo(formatter.getvalue(), nl=False)
