package flowgauge.importer;

/** Small files with the quirks of public topology collections. The GraphML and the GML describe one network. */
final class Samples {
    static final String GRAPHML = """
            <?xml version="1.0" encoding="utf-8"?>
            <graphml xmlns="http://graphml.graphdrawing.org/xmlns">
              <key attr.name="label" attr.type="string" for="node" id="n"/>
              <key attr.name="Latitude" attr.type="double" for="node" id="y"/>
              <key attr.name="Longitude" attr.type="double" for="node" id="x"/>
              <key attr.name="LinkLabel" attr.type="string" for="edge" id="l"/>
              <key attr.name="LinkSpeedRaw" attr.type="double" for="edge" id="s"/>
              <graph edgedefault="undirected">
                <node id="0"><data key="n">Zürich</data><data key="y">47</data><data key="x">8.5</data></node>
                <node id="1"><data key="n">no</data><data key="y">48</data><data key="x">8.5</data></node>
                <node id="2"><data key="n">no</data></node>
                <node id="3"><data key="n">Far &amp; away</data></node>
                <edge source="0" target="1"><data key="l">OC-192c</data></edge>
                <edge source="1" target="0"><data key="s">1000000000.0</data></edge>
                <edge source="1" target="1"/>
                <edge source="1" target="2"><data key="l">Dark Green</data></edge>
              </graph>
            </graphml>
            """;

    static final String GML = """
            Creator "a tool"
            graph [
              multigraph 1
              node [ id 0 label "Z&#252;rich" Latitude 47 Longitude 8.5 graphics [ x 1 y 2 ] ]
              node [ id 1 label "no" Latitude 48 Longitude 8.5 ]
              node [ id 2 label "no" ] # no coordinates
              node [ id 3 label "Far &amp; away" ]
              edge [ source 0 target 1 id "e0" LinkLabel "OC-192c" ]
              edge [ source 1 target 0 LinkSpeedRaw 1.E+09 ]
              edge [ source 1 target 1 ]
              edge [ source 1 target 2 LinkLabel "Dark Green" ]
            ]
            """;

    static final String REPETITA = """
            NODES 3
            label x y
            a 0 0
            b 1 0
            c 2 0

            EDGES 3
            label src dest weight bw delay
            e0 0 1 10 1000000 1500
            e1 1 0 20 500000 1500
            e2 1 2 7 40000 20
            """;

    static final String DEMANDS = """
            DEMANDS 3
            label src dest bw
            d0 0 2 2500
            d1 1 1 10
            d2 2 0 0
            """;

    static final String LINKS = """
            Links, as of May
            Source;Target;Speed (Mbit/s);Latency;Length [km];Loss;Owner
            010;1e3;2,5;50 µs;;0,5 %;us
            1e3;Köln;OC-3;;400;;
            Köln;on
            """;

    static final String SNDLIB = """
            ?SNDlib native format; type: network; version: 1.0
            META (
              unit = GBITPERSEC
              origin = made up :-)
            )
            NODES (
              Ulm ( 9.00 48.00 )
              Bonn ( 9.00 49.00 )
              Kiel ( 9.00 51.00 )
            )
            # links
            LINKS (
              L1 ( Ulm Bonn ) 40.00 0.00 0.00 0.00 ( )
              L2 ( Bonn Kiel ) 0.00 0.00 0.00 7.00 ( 10.00 1.00 100.00 5.00 )
            )
            DEMANDS (
              D1 ( Ulm Kiel ) 1 0.50 UNLIMITED
            )
            ADMISSIBLE_PATHS (
              D1 (
                P1 ( L1 L2 )
              )
            )
            """;

    static final String SNDLIB_XML = """
            <network xmlns="http://sndlib.zib.de/network"><meta><unit>GBITPERSEC</unit></meta><networkStructure>
              <nodes coordinatesType="geographical">
                <node id="Ulm"><coordinates><x>9</x><y>48</y></coordinates></node>
                <node id="Bonn"><coordinates><x>9</x><y>49</y></coordinates></node>
                <node id="Kiel"><coordinates><x>9</x><y>51</y></coordinates></node>
              </nodes>
              <links>
                <link id="L1"><source>Ulm</source><target>Bonn</target>
                  <preInstalledModule><capacity>40</capacity><cost>0</cost></preInstalledModule></link>
                <link id="L2"><source>Bonn</source><target>Kiel</target><setupCost>7</setupCost><additionalModules>
                  <addModule><capacity>10</capacity><cost>1</cost></addModule>
                  <addModule><capacity>100</capacity><cost>5</cost></addModule></additionalModules></link>
              </links></networkStructure>
              <demands><demand id="D1"><source>Ulm</source><target>Kiel</target><demandValue>0.5</demandValue>
                <admissiblePaths/></demand></demands>
            </network>
            """;

    static final String NODE_LINK = """
            {"directed": false, "graph": {"demands": {"0": {"1": 30}}},
             "nodes": [{"id": 0, "name": "1", "pos": [9, 48]}, {"id": 1, "name": "2", "pos": [9, 49]}],
             "edges": [{"source": 0, "target": 1, "dist": 112}]}
            """;

    static final String HPCC = """
            3 1 2
            0
            0 1 25000000000.0 0.001ms 0
            0 2 40Gbps 2000ns 0.000000

            The first line has the counts.
            """;

    private Samples() {}
}
