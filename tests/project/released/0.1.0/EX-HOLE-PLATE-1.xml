<?xml version="1.0" encoding="UTF-8"?>
<dcc:digitalCalibrationCertificate xmlns:dcc="https://ptb.de/dcc" xmlns:si="https://ptb.de/si" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:schemaLocation="https://ptb.de/dcc https://ptb.de/dcc/v3.3.0/dcc.xsd" schemaVersion="3.3.0">
  <dcc:administrativeData>
    <dcc:dccSoftware>
      <dcc:software>
        <dcc:name>
          <dcc:content>dcc-metrology</dcc:content>
        </dcc:name>
        <dcc:release>v0.1.0</dcc:release>
      </dcc:software>
    </dcc:dccSoftware>
    <dcc:refTypeDefinitions>
      <dcc:refTypeDefinition>
        <dcc:name>
          <dcc:content>Basic refTypes of the DCC good practice</dcc:content>
        </dcc:name>
        <dcc:namespace>basic</dcc:namespace>
        <dcc:link>https://digilab.ptb.de/dkd/refType/vocab/index.php?tema=2</dcc:link>
      </dcc:refTypeDefinition>
      <dcc:refTypeDefinition>
        <dcc:name>
          <dcc:content>Statements of a certificate</dcc:content>
        </dcc:name>
        <dcc:namespace>certificate</dcc:namespace>
        <dcc:link>urn:dcc-metrology:reftypes:certificate</dcc:link>
      </dcc:refTypeDefinition>
      <dcc:refTypeDefinition>
        <dcc:name>
          <dcc:content>Geometric errors of three linear axes (ISO 230-1)</dcc:content>
        </dcc:name>
        <dcc:namespace>cmm</dcc:namespace>
        <dcc:link>urn:dcc-metrology:reftypes:cmm</dcc:link>
      </dcc:refTypeDefinition>
      <dcc:refTypeDefinition>
        <dcc:name>
          <dcc:content>How a table is plotted</dcc:content>
        </dcc:name>
        <dcc:namespace>plot</dcc:namespace>
        <dcc:link>urn:dcc-metrology:reftypes:plot</dcc:link>
      </dcc:refTypeDefinition>
      <dcc:refTypeDefinition>
        <dcc:name>
          <dcc:content>Uncertainty budgets</dcc:content>
        </dcc:name>
        <dcc:namespace>uncertainty</dcc:namespace>
        <dcc:link>urn:dcc-metrology:reftypes:uncertainty</dcc:link>
      </dcc:refTypeDefinition>
    </dcc:refTypeDefinitions>
    <dcc:coreData>
      <dcc:countryCodeISO3166_1>DE</dcc:countryCodeISO3166_1>
      <dcc:usedLangCodeISO639_1>en</dcc:usedLangCodeISO639_1>
      <dcc:mandatoryLangCodeISO639_1>en</dcc:mandatoryLangCodeISO639_1>
      <dcc:uniqueIdentifier>EX-HOLE-PLATE-1</dcc:uniqueIdentifier>
      <dcc:beginPerformanceDate>2026-03-02</dcc:beginPerformanceDate>
      <dcc:endPerformanceDate>2026-03-03</dcc:endPerformanceDate>
      <dcc:performanceLocation>customer</dcc:performanceLocation>
      <dcc:issueDate>2026-03-04</dcc:issueDate>
    </dcc:coreData>
    <dcc:items>
      <dcc:item>
        <dcc:name>
          <dcc:content>Coordinate measuring machine</dcc:content>
        </dcc:name>
        <dcc:manufacturer>
          <dcc:name>
            <dcc:content>Example Machines</dcc:content>
          </dcc:name>
        </dcc:manufacturer>
        <dcc:model>M-400</dcc:model>
        <dcc:identifications>
          <dcc:identification refType="basic_serialNo">
            <dcc:issuer>manufacturer</dcc:issuer>
            <dcc:value>000815</dcc:value>
            <dcc:name>
              <dcc:content lang="en">Serial no.</dcc:content>
            </dcc:name>
          </dcc:identification>
        </dcc:identifications>
      </dcc:item>
    </dcc:items>
    <dcc:calibrationLaboratory>
      <dcc:calibrationLaboratoryCode>EX-K-00000</dcc:calibrationLaboratoryCode>
      <dcc:contact>
        <dcc:name>
          <dcc:content>Example Calibration Laboratory</dcc:content>
        </dcc:name>
        <dcc:eMail>certificates@lab.example</dcc:eMail>
        <dcc:location>
          <dcc:street>1 Example Road</dcc:street>
          <dcc:postCode>00000</dcc:postCode>
          <dcc:city>Exampleton</dcc:city>
          <dcc:countryCode>DE</dcc:countryCode>
        </dcc:location>
      </dcc:contact>
    </dcc:calibrationLaboratory>
    <dcc:respPersons>
      <dcc:respPerson>
        <dcc:person>
          <dcc:name>
            <dcc:content>Head of Laboratory</dcc:content>
          </dcc:name>
        </dcc:person>
        <dcc:role>authorising signatory</dcc:role>
        <dcc:mainSigner>true</dcc:mainSigner>
      </dcc:respPerson>
    </dcc:respPersons>
    <dcc:customer>
      <dcc:name>
        <dcc:content>Example Works Ltd</dcc:content>
      </dcc:name>
      <dcc:location>
        <dcc:city>Sampletown</dcc:city>
        <dcc:countryCode>GB</dcc:countryCode>
      </dcc:location>
    </dcc:customer>
    <dcc:statements>
      <dcc:statement refType="basic_traceability">
        <dcc:name>
          <dcc:content lang="en">Metrological traceability</dcc:content>
        </dcc:name>
        <dcc:traceable>true</dcc:traceable>
        <dcc:norm>ISO/IEC 17025:2017</dcc:norm>
        <dcc:reference>7.8.4.1</dcc:reference>
        <dcc:declaration>
          <dcc:content lang="en">The results are traceable through the certificates of the standards listed.</dcc:content>
        </dcc:declaration>
      </dcc:statement>
      <dcc:statement refType="certificate_scope">
        <dcc:name>
          <dcc:content lang="en">Scope of the results</dcc:content>
        </dcc:name>
        <dcc:norm>ISO/IEC 17025:2017</dcc:norm>
        <dcc:reference>7.8.2.1</dcc:reference>
        <dcc:declaration>
          <dcc:content lang="en">The results relate only to the item calibrated, at the time of calibration. This certificate may be reproduced only in full, unless the laboratory approves otherwise.</dcc:content>
        </dcc:declaration>
      </dcc:statement>
    </dcc:statements>
  </dcc:administrativeData>
  <dcc:measurementResults>
    <dcc:measurementResult>
      <dcc:name>
        <dcc:content lang="en">Geometric errors of the machine</dcc:content>
      </dcc:name>
      <dcc:usedMethods>
        <dcc:usedMethod refType="cmm_holePlate">
          <dcc:name>
            <dcc:content lang="en">Hole plate</dcc:content>
          </dcc:name>
          <dcc:description>
            <dcc:content lang="en">A calibrated hole plate was measured in several placements. The errors follow from one least-squares fit of the rigid-body model below to the two coordinates of each hole in the plate's plane, reduced to 20 °C. r is the carriage position, t the stylus offset, T = (EX, EY, EZ) and R = (EA, EB, EC) the errors of an axis, and a is t plus the travel of the axes after it in the chain. Each error is zero at the first node and linear between nodes, and straightness has no least-squares slope.</dcc:content>
            <dcc:formula>
              <dcc:latex>e(r,t)=\sum_{i}\left[T_i(r_i)+R_i(r_i)\times a_i\right]+\left(E_{B0Z}\,r_z-E_{C0Y}\,r_y,\;-E_{A0Z}\,r_z,\;0\right)</dcc:latex>
            </dcc:formula>
          </dcc:description>
          <dcc:norm>ISO 230-1:2012</dcc:norm>
        </dcc:usedMethod>
        <dcc:usedMethod refType="basic_uncertainty">
          <dcc:name>
            <dcc:content lang="en">Expanded uncertainty</dcc:content>
          </dcc:name>
          <dcc:description>
            <dcc:content lang="en">The expanded uncertainty U is the combined standard uncertainty multiplied by the coverage factor k. The coverage probability stated with it follows from Student's t-distribution at the effective degrees of freedom.</dcc:content>
          </dcc:description>
          <dcc:norm>JCGM 100:2008</dcc:norm>
          <dcc:norm>EA-4/02 M:2022</dcc:norm>
        </dcc:usedMethod>
      </dcc:usedMethods>
      <dcc:usedSoftware>
        <dcc:software>
          <dcc:name>
            <dcc:content>dcc-metrology</dcc:content>
          </dcc:name>
          <dcc:release>v0.1.0</dcc:release>
        </dcc:software>
      </dcc:usedSoftware>
      <dcc:measuringEquipments>
        <dcc:measuringEquipment refType="basic_measurementStandard">
          <dcc:name>
            <dcc:content>Hole plate, 32 holes</dcc:content>
          </dcc:name>
          <dcc:certificate>
            <dcc:referral>
              <dcc:content lang="en">Calibration certificate</dcc:content>
            </dcc:referral>
            <dcc:referralID>EX-2025-0132</dcc:referralID>
            <dcc:procedure>analogue</dcc:procedure>
            <dcc:value>analogue</dcc:value>
          </dcc:certificate>
          <dcc:identifications>
            <dcc:identification refType="basic_serialNo">
              <dcc:issuer>manufacturer</dcc:issuer>
              <dcc:value>HP-32</dcc:value>
              <dcc:name>
                <dcc:content lang="en">Serial no.</dcc:content>
              </dcc:name>
            </dcc:identification>
          </dcc:identifications>
        </dcc:measuringEquipment>
      </dcc:measuringEquipments>
      <dcc:influenceConditions>
        <dcc:influenceCondition refType="basic_temperature">
          <dcc:name>
            <dcc:content lang="en">Ambient temperature</dcc:content>
          </dcc:name>
          <dcc:data>
            <dcc:quantity refType="basic_temperatureMin">
              <dcc:name>
                <dcc:content lang="en">Minimum</dcc:content>
              </dcc:name>
              <si:hybrid>
                <si:real>
                  <si:value>293.15</si:value>
                  <si:unit>\kelvin</si:unit>
                </si:real>
                <si:real>
                  <si:value>20.0</si:value>
                  <si:unit>\degreecelsius</si:unit>
                </si:real>
              </si:hybrid>
            </dcc:quantity>
            <dcc:quantity refType="basic_temperatureMax">
              <dcc:name>
                <dcc:content lang="en">Maximum</dcc:content>
              </dcc:name>
              <si:hybrid>
                <si:real>
                  <si:value>293.55</si:value>
                  <si:unit>\kelvin</si:unit>
                </si:real>
                <si:real>
                  <si:value>20.4</si:value>
                  <si:unit>\degreecelsius</si:unit>
                </si:real>
              </si:hybrid>
            </dcc:quantity>
          </dcc:data>
        </dcc:influenceCondition>
        <dcc:influenceCondition refType="basic_humidityRelative">
          <dcc:name>
            <dcc:content lang="en">Relative humidity</dcc:content>
          </dcc:name>
          <dcc:data>
            <dcc:quantity refType="basic_humidityRelativeMin">
              <dcc:name>
                <dcc:content lang="en">Minimum</dcc:content>
              </dcc:name>
              <si:hybrid>
                <si:real>
                  <si:value>0.4</si:value>
                  <si:unit>\one</si:unit>
                </si:real>
                <si:real>
                  <si:value>40</si:value>
                  <si:unit>\percent</si:unit>
                </si:real>
              </si:hybrid>
            </dcc:quantity>
            <dcc:quantity refType="basic_humidityRelativeMax">
              <dcc:name>
                <dcc:content lang="en">Maximum</dcc:content>
              </dcc:name>
              <si:hybrid>
                <si:real>
                  <si:value>0.5</si:value>
                  <si:unit>\one</si:unit>
                </si:real>
                <si:real>
                  <si:value>50</si:value>
                  <si:unit>\percent</si:unit>
                </si:real>
              </si:hybrid>
            </dcc:quantity>
          </dcc:data>
        </dcc:influenceCondition>
      </dcc:influenceConditions>
      <dcc:results>
        <dcc:result refType="cmm_axisX">
          <dcc:name>
            <dcc:content lang="en">Errors of the X axis</dcc:content>
          </dcc:name>
          <dcc:data>
            <dcc:list refType="cmm_tableX plot_panels">
              <dcc:name>
                <dcc:content lang="en">Errors of the X axis</dcc:content>
              </dcc:name>
              <dcc:quantity refType="cmm_position basic_nominalValue">
                <dcc:name>
                  <dcc:content>X</dcc:content>
                </dcc:name>
                <si:realListXMLList>
                  <si:valueXMLList>0 50 100 150 200 250 300 350 400</si:valueXMLList>
                  <si:unitXMLList>\milli\metre</si:unitXMLList>
                </si:realListXMLList>
              </dcc:quantity>
              <dcc:quantity refType="cmm_EXX">
                <dcc:name>
                  <dcc:content>EXX</dcc:content>
                </dcc:name>
                <si:realListXMLList>
                  <si:valueXMLList>0.00 -0.73 0.81 1.89 3.54 4.78 6.80 8.08 9.27</si:valueXMLList>
                  <si:unitXMLList>\micro\metre</si:unitXMLList>
                  <si:measurementUncertaintyUnivariateXMLList>
                    <si:expandedMUXMLList>
                      <si:valueExpandedMUXMLList>0.00 0.79 0.79 0.80 0.81 0.82 0.83 0.85 0.63</si:valueExpandedMUXMLList>
                      <si:coverageFactorXMLList>2.00</si:coverageFactorXMLList>
                      <si:coverageProbabilityXMLList>0.9545</si:coverageProbabilityXMLList>
                      <si:distributionXMLList>normal</si:distributionXMLList>
                    </si:expandedMUXMLList>
                  </si:measurementUncertaintyUnivariateXMLList>
                </si:realListXMLList>
              </dcc:quantity>
              <dcc:quantity refType="cmm_EYX">
                <dcc:name>
                  <dcc:content>EYX</dcc:content>
                </dcc:name>
                <si:realListXMLList>
                  <si:valueXMLList>0.00 -0.01 -0.49 -0.56 -1.32 -1.81 -2.11 -0.85 1.75</si:valueXMLList>
                  <si:unitXMLList>\micro\metre</si:unitXMLList>
                  <si:measurementUncertaintyUnivariateXMLList>
                    <si:expandedMUXMLList>
                      <si:valueExpandedMUXMLList>0.00 0.47 0.48 0.47 0.46 0.45 0.42 0.39 0.29</si:valueExpandedMUXMLList>
                      <si:coverageFactorXMLList>2.00</si:coverageFactorXMLList>
                      <si:coverageProbabilityXMLList>0.9545</si:coverageProbabilityXMLList>
                      <si:distributionXMLList>normal</si:distributionXMLList>
                    </si:expandedMUXMLList>
                  </si:measurementUncertaintyUnivariateXMLList>
                </si:realListXMLList>
              </dcc:quantity>
              <dcc:quantity refType="cmm_EZX">
                <dcc:name>
                  <dcc:content>EZX</dcc:content>
                </dcc:name>
                <si:realListXMLList>
                  <si:valueXMLList>0.00 0.44 -0.33 -0.64 -0.65 0.60 1.09 0.76 -1.25</si:valueXMLList>
                  <si:unitXMLList>\micro\metre</si:unitXMLList>
                  <si:measurementUncertaintyUnivariateXMLList>
                    <si:expandedMUXMLList>
                      <si:valueExpandedMUXMLList>0.00 0.51 0.51 0.51 0.50 0.48 0.46 0.42 0.30</si:valueExpandedMUXMLList>
                      <si:coverageFactorXMLList>2.00</si:coverageFactorXMLList>
                      <si:coverageProbabilityXMLList>0.9545</si:coverageProbabilityXMLList>
                      <si:distributionXMLList>normal</si:distributionXMLList>
                    </si:expandedMUXMLList>
                  </si:measurementUncertaintyUnivariateXMLList>
                </si:realListXMLList>
              </dcc:quantity>
              <dcc:quantity refType="cmm_EAX">
                <dcc:name>
                  <dcc:content>EAX</dcc:content>
                </dcc:name>
                <si:realListXMLList>
                  <si:valueXMLList>0.00 -1.04 -1.31 -1.10 -1.00 -1.18 -1.93 -2.83 -3.41</si:valueXMLList>
                  <si:unitXMLList>\arcsecond</si:unitXMLList>
                  <si:measurementUncertaintyUnivariateXMLList>
                    <si:expandedMUXMLList>
                      <si:valueExpandedMUXMLList>0.00 0.21 0.21 0.22 0.22 0.23 0.25 0.26 0.21</si:valueExpandedMUXMLList>
                      <si:coverageFactorXMLList>2.01</si:coverageFactorXMLList>
                      <si:coverageProbabilityXMLList>0.9545</si:coverageProbabilityXMLList>
                      <si:distributionXMLList>normal</si:distributionXMLList>
                    </si:expandedMUXMLList>
                  </si:measurementUncertaintyUnivariateXMLList>
                </si:realListXMLList>
              </dcc:quantity>
              <dcc:quantity refType="cmm_EBX">
                <dcc:name>
                  <dcc:content>EBX</dcc:content>
                </dcc:name>
                <si:realListXMLList>
                  <si:valueXMLList>0.00 0.65 0.91 1.83 2.68 3.47 3.58 3.70 3.62</si:valueXMLList>
                  <si:unitXMLList>\arcsecond</si:unitXMLList>
                  <si:measurementUncertaintyUnivariateXMLList>
                    <si:expandedMUXMLList>
                      <si:valueExpandedMUXMLList>0.00 0.24 0.24 0.24 0.24 0.24 0.24 0.24 0.13</si:valueExpandedMUXMLList>
                      <si:coverageFactorXMLList>2.00</si:coverageFactorXMLList>
                      <si:coverageProbabilityXMLList>0.9545</si:coverageProbabilityXMLList>
                      <si:distributionXMLList>normal</si:distributionXMLList>
                    </si:expandedMUXMLList>
                  </si:measurementUncertaintyUnivariateXMLList>
                </si:realListXMLList>
              </dcc:quantity>
              <dcc:quantity refType="cmm_ECX">
                <dcc:name>
                  <dcc:content>ECX</dcc:content>
                </dcc:name>
                <si:realListXMLList>
                  <si:valueXMLList>0.00 -0.94 -0.51 -1.08 -0.96 -0.76 0.15 0.85 1.52</si:valueXMLList>
                  <si:unitXMLList>\arcsecond</si:unitXMLList>
                  <si:measurementUncertaintyUnivariateXMLList>
                    <si:expandedMUXMLList>
                      <si:valueExpandedMUXMLList>0.00 0.50 0.50 0.50 0.50 0.50 0.50 0.50 0.39</si:valueExpandedMUXMLList>
                      <si:coverageFactorXMLList>2.00</si:coverageFactorXMLList>
                      <si:coverageProbabilityXMLList>0.9545</si:coverageProbabilityXMLList>
                      <si:distributionXMLList>normal</si:distributionXMLList>
                    </si:expandedMUXMLList>
                  </si:measurementUncertaintyUnivariateXMLList>
                </si:realListXMLList>
              </dcc:quantity>
            </dcc:list>
          </dcc:data>
        </dcc:result>
        <dcc:result refType="cmm_axisY">
          <dcc:name>
            <dcc:content lang="en">Errors of the Y axis</dcc:content>
          </dcc:name>
          <dcc:data>
            <dcc:list refType="cmm_tableY plot_panels">
              <dcc:name>
                <dcc:content lang="en">Errors of the Y axis</dcc:content>
              </dcc:name>
              <dcc:quantity refType="cmm_position basic_nominalValue">
                <dcc:name>
                  <dcc:content>Y</dcc:content>
                </dcc:name>
                <si:realListXMLList>
                  <si:valueXMLList>0 50 100 150 200 250 300 350 400</si:valueXMLList>
                  <si:unitXMLList>\milli\metre</si:unitXMLList>
                </si:realListXMLList>
              </dcc:quantity>
              <dcc:quantity refType="cmm_EXY">
                <dcc:name>
                  <dcc:content>EXY</dcc:content>
                </dcc:name>
                <si:realListXMLList>
                  <si:valueXMLList>0.00 -0.33 -1.03 -1.24 -1.06 -0.75 -0.70 -0.55 -0.12</si:valueXMLList>
                  <si:unitXMLList>\micro\metre</si:unitXMLList>
                  <si:measurementUncertaintyUnivariateXMLList>
                    <si:expandedMUXMLList>
                      <si:valueExpandedMUXMLList>0.00 0.55 0.54 0.52 0.50 0.48 0.45 0.41 0.36</si:valueExpandedMUXMLList>
                      <si:coverageFactorXMLList>2.00</si:coverageFactorXMLList>
                      <si:coverageProbabilityXMLList>0.9545</si:coverageProbabilityXMLList>
                      <si:distributionXMLList>normal</si:distributionXMLList>
                    </si:expandedMUXMLList>
                  </si:measurementUncertaintyUnivariateXMLList>
                </si:realListXMLList>
              </dcc:quantity>
              <dcc:quantity refType="cmm_EYY">
                <dcc:name>
                  <dcc:content>EYY</dcc:content>
                </dcc:name>
                <si:realListXMLList>
                  <si:valueXMLList>0.00 -0.94 -1.46 -3.02 -4.34 -4.79 -4.37 -4.33 -4.94</si:valueXMLList>
                  <si:unitXMLList>\micro\metre</si:unitXMLList>
                  <si:measurementUncertaintyUnivariateXMLList>
                    <si:expandedMUXMLList>
                      <si:valueExpandedMUXMLList>0.00 0.39 0.40 0.41 0.43 0.45 0.47 0.50 0.42</si:valueExpandedMUXMLList>
                      <si:coverageFactorXMLList>2.00</si:coverageFactorXMLList>
                      <si:coverageProbabilityXMLList>0.9545</si:coverageProbabilityXMLList>
                      <si:distributionXMLList>normal</si:distributionXMLList>
                    </si:expandedMUXMLList>
                  </si:measurementUncertaintyUnivariateXMLList>
                </si:realListXMLList>
              </dcc:quantity>
              <dcc:quantity refType="cmm_EZY">
                <dcc:name>
                  <dcc:content>EZY</dcc:content>
                </dcc:name>
                <si:realListXMLList>
                  <si:valueXMLList>0.00 -0.44 -0.61 -0.31 -1.37 -2.08 -2.08 -0.40 1.15</si:valueXMLList>
                  <si:unitXMLList>\micro\metre</si:unitXMLList>
                  <si:measurementUncertaintyUnivariateXMLList>
                    <si:expandedMUXMLList>
                      <si:valueExpandedMUXMLList>0.00 0.47 0.48 0.48 0.47 0.45 0.43 0.40 0.28</si:valueExpandedMUXMLList>
                      <si:coverageFactorXMLList>2.00</si:coverageFactorXMLList>
                      <si:coverageProbabilityXMLList>0.9545</si:coverageProbabilityXMLList>
                      <si:distributionXMLList>normal</si:distributionXMLList>
                    </si:expandedMUXMLList>
                  </si:measurementUncertaintyUnivariateXMLList>
                </si:realListXMLList>
              </dcc:quantity>
              <dcc:quantity refType="cmm_EAY">
                <dcc:name>
                  <dcc:content>EAY</dcc:content>
                </dcc:name>
                <si:realListXMLList>
                  <si:valueXMLList>0.00 -0.41 0.83 2.23 3.63 4.37 5.07 5.84 6.89</si:valueXMLList>
                  <si:unitXMLList>\arcsecond</si:unitXMLList>
                  <si:measurementUncertaintyUnivariateXMLList>
                    <si:expandedMUXMLList>
                      <si:valueExpandedMUXMLList>0.00 0.26 0.26 0.26 0.26 0.26 0.26 0.26 0.14</si:valueExpandedMUXMLList>
                      <si:coverageFactorXMLList>2.00</si:coverageFactorXMLList>
                      <si:coverageProbabilityXMLList>0.9545</si:coverageProbabilityXMLList>
                      <si:distributionXMLList>normal</si:distributionXMLList>
                    </si:expandedMUXMLList>
                  </si:measurementUncertaintyUnivariateXMLList>
                </si:realListXMLList>
              </dcc:quantity>
              <dcc:quantity refType="cmm_EBY">
                <dcc:name>
                  <dcc:content>EBY</dcc:content>
                </dcc:name>
                <si:realListXMLList>
                  <si:valueXMLList>0.00 -0.28 -0.68 -0.75 -0.42 -0.45 -1.37 -2.13 -2.40</si:valueXMLList>
                  <si:unitXMLList>\arcsecond</si:unitXMLList>
                  <si:measurementUncertaintyUnivariateXMLList>
                    <si:expandedMUXMLList>
                      <si:valueExpandedMUXMLList>0.00 0.17 0.17 0.17 0.18 0.19 0.20 0.17 0.18</si:valueExpandedMUXMLList>
                      <si:coverageFactorXMLList>2.01</si:coverageFactorXMLList>
                      <si:coverageProbabilityXMLList>0.9545</si:coverageProbabilityXMLList>
                      <si:distributionXMLList>normal</si:distributionXMLList>
                    </si:expandedMUXMLList>
                  </si:measurementUncertaintyUnivariateXMLList>
                </si:realListXMLList>
              </dcc:quantity>
              <dcc:quantity refType="cmm_ECY">
                <dcc:name>
                  <dcc:content>ECY</dcc:content>
                </dcc:name>
                <si:realListXMLList>
                  <si:valueXMLList>0.00 -1.33 -1.62 -1.37 -0.85 0.16 1.28 2.26 2.13</si:valueXMLList>
                  <si:unitXMLList>\arcsecond</si:unitXMLList>
                  <si:measurementUncertaintyUnivariateXMLList>
                    <si:expandedMUXMLList>
                      <si:valueExpandedMUXMLList>0.00 0.22 0.22 0.22 0.22 0.22 0.22 0.22 0.13</si:valueExpandedMUXMLList>
                      <si:coverageFactorXMLList>2.01</si:coverageFactorXMLList>
                      <si:coverageProbabilityXMLList>0.9545</si:coverageProbabilityXMLList>
                      <si:distributionXMLList>normal</si:distributionXMLList>
                    </si:expandedMUXMLList>
                  </si:measurementUncertaintyUnivariateXMLList>
                </si:realListXMLList>
              </dcc:quantity>
            </dcc:list>
          </dcc:data>
        </dcc:result>
        <dcc:result refType="cmm_axisZ">
          <dcc:name>
            <dcc:content lang="en">Errors of the Z axis</dcc:content>
          </dcc:name>
          <dcc:data>
            <dcc:list refType="cmm_tableZ plot_panels">
              <dcc:name>
                <dcc:content lang="en">Errors of the Z axis</dcc:content>
              </dcc:name>
              <dcc:quantity refType="cmm_position basic_nominalValue">
                <dcc:name>
                  <dcc:content>Z</dcc:content>
                </dcc:name>
                <si:realListXMLList>
                  <si:valueXMLList>0 50 100 150 200 250 300 350 400</si:valueXMLList>
                  <si:unitXMLList>\milli\metre</si:unitXMLList>
                </si:realListXMLList>
              </dcc:quantity>
              <dcc:quantity refType="cmm_EXZ">
                <dcc:name>
                  <dcc:content>EXZ</dcc:content>
                </dcc:name>
                <si:realListXMLList>
                  <si:valueXMLList>0.00 -0.39 -0.82 -0.71 -0.09 0.14 0.00 0.03 -0.93</si:valueXMLList>
                  <si:unitXMLList>\micro\metre</si:unitXMLList>
                  <si:measurementUncertaintyUnivariateXMLList>
                    <si:expandedMUXMLList>
                      <si:valueExpandedMUXMLList>0.00 0.48 0.48 0.48 0.47 0.45 0.43 0.40 0.30</si:valueExpandedMUXMLList>
                      <si:coverageFactorXMLList>2.00</si:coverageFactorXMLList>
                      <si:coverageProbabilityXMLList>0.9545</si:coverageProbabilityXMLList>
                      <si:distributionXMLList>normal</si:distributionXMLList>
                    </si:expandedMUXMLList>
                  </si:measurementUncertaintyUnivariateXMLList>
                </si:realListXMLList>
              </dcc:quantity>
              <dcc:quantity refType="cmm_EYZ">
                <dcc:name>
                  <dcc:content>EYZ</dcc:content>
                </dcc:name>
                <si:realListXMLList>
                  <si:valueXMLList>0.00 -1.62 -2.10 -0.94 0.40 0.63 -0.64 -1.44 -1.27</si:valueXMLList>
                  <si:unitXMLList>\micro\metre</si:unitXMLList>
                  <si:measurementUncertaintyUnivariateXMLList>
                    <si:expandedMUXMLList>
                      <si:valueExpandedMUXMLList>0.00 0.46 0.46 0.46 0.45 0.43 0.40 0.37 0.31</si:valueExpandedMUXMLList>
                      <si:coverageFactorXMLList>2.00</si:coverageFactorXMLList>
                      <si:coverageProbabilityXMLList>0.9545</si:coverageProbabilityXMLList>
                      <si:distributionXMLList>normal</si:distributionXMLList>
                    </si:expandedMUXMLList>
                  </si:measurementUncertaintyUnivariateXMLList>
                </si:realListXMLList>
              </dcc:quantity>
              <dcc:quantity refType="cmm_EZZ">
                <dcc:name>
                  <dcc:content>EZZ</dcc:content>
                </dcc:name>
                <si:realListXMLList>
                  <si:valueXMLList>0.00 0.17 0.89 0.91 1.11 1.88 2.95 4.55 6.09</si:valueXMLList>
                  <si:unitXMLList>\micro\metre</si:unitXMLList>
                  <si:measurementUncertaintyUnivariateXMLList>
                    <si:expandedMUXMLList>
                      <si:valueExpandedMUXMLList>0.00 0.45 0.46 0.47 0.48 0.50 0.53 0.55 0.43</si:valueExpandedMUXMLList>
                      <si:coverageFactorXMLList>2.00</si:coverageFactorXMLList>
                      <si:coverageProbabilityXMLList>0.9545</si:coverageProbabilityXMLList>
                      <si:distributionXMLList>normal</si:distributionXMLList>
                    </si:expandedMUXMLList>
                  </si:measurementUncertaintyUnivariateXMLList>
                </si:realListXMLList>
              </dcc:quantity>
              <dcc:quantity refType="cmm_EAZ">
                <dcc:name>
                  <dcc:content>EAZ</dcc:content>
                </dcc:name>
                <si:realListXMLList>
                  <si:valueXMLList>0.00 -1.53 -3.91 -6.50 -8.72 -9.56 -9.63 -9.20 -8.49</si:valueXMLList>
                  <si:unitXMLList>\arcsecond</si:unitXMLList>
                  <si:measurementUncertaintyUnivariateXMLList>
                    <si:expandedMUXMLList>
                      <si:valueExpandedMUXMLList>0.00 0.22 0.22 0.22 0.22 0.22 0.22 0.22 0.13</si:valueExpandedMUXMLList>
                      <si:coverageFactorXMLList>2.01</si:coverageFactorXMLList>
                      <si:coverageProbabilityXMLList>0.9545</si:coverageProbabilityXMLList>
                      <si:distributionXMLList>normal</si:distributionXMLList>
                    </si:expandedMUXMLList>
                  </si:measurementUncertaintyUnivariateXMLList>
                </si:realListXMLList>
              </dcc:quantity>
              <dcc:quantity refType="cmm_EBZ">
                <dcc:name>
                  <dcc:content>EBZ</dcc:content>
                </dcc:name>
                <si:realListXMLList>
                  <si:valueXMLList>0.00 -0.25 -0.80 -0.99 -1.35 -1.76 -2.23 -2.57 -2.82</si:valueXMLList>
                  <si:unitXMLList>\arcsecond</si:unitXMLList>
                  <si:measurementUncertaintyUnivariateXMLList>
                    <si:expandedMUXMLList>
                      <si:valueExpandedMUXMLList>0.00 0.23 0.23 0.23 0.23 0.23 0.23 0.23 0.13</si:valueExpandedMUXMLList>
                      <si:coverageFactorXMLList>2.01</si:coverageFactorXMLList>
                      <si:coverageProbabilityXMLList>0.9545</si:coverageProbabilityXMLList>
                      <si:distributionXMLList>normal</si:distributionXMLList>
                    </si:expandedMUXMLList>
                  </si:measurementUncertaintyUnivariateXMLList>
                </si:realListXMLList>
              </dcc:quantity>
              <dcc:quantity refType="cmm_ECZ">
                <dcc:name>
                  <dcc:content>ECZ</dcc:content>
                </dcc:name>
                <si:realListXMLList>
                  <si:valueXMLList>0.00 -1.31 -1.76 -0.99 -0.32 -0.03 -0.29 -0.35 -0.05</si:valueXMLList>
                  <si:unitXMLList>\arcsecond</si:unitXMLList>
                  <si:measurementUncertaintyUnivariateXMLList>
                    <si:expandedMUXMLList>
                      <si:valueExpandedMUXMLList>0.00 0.16 0.16 0.17 0.17 0.18 0.19 0.20 0.16</si:valueExpandedMUXMLList>
                      <si:coverageFactorXMLList>2.01</si:coverageFactorXMLList>
                      <si:coverageProbabilityXMLList>0.9545</si:coverageProbabilityXMLList>
                      <si:distributionXMLList>normal</si:distributionXMLList>
                    </si:expandedMUXMLList>
                  </si:measurementUncertaintyUnivariateXMLList>
                </si:realListXMLList>
              </dcc:quantity>
            </dcc:list>
          </dcc:data>
        </dcc:result>
        <dcc:result refType="cmm_squareness">
          <dcc:name>
            <dcc:content lang="en">Squareness errors</dcc:content>
          </dcc:name>
          <dcc:description>
            <dcc:content lang="en">EC0Y is that of Y to X, EB0Z that of Z to X, and EA0Z that of Z to Y.</dcc:content>
          </dcc:description>
          <dcc:data>
            <dcc:quantity refType="cmm_EC0Y">
              <dcc:name>
                <dcc:content>EC0Y</dcc:content>
              </dcc:name>
              <si:real>
                <si:value>-0.87</si:value>
                <si:unit>\arcsecond</si:unit>
                <si:measurementUncertaintyUnivariate>
                  <si:expandedMU>
                    <si:valueExpandedMU>0.32</si:valueExpandedMU>
                    <si:coverageFactor>2.00</si:coverageFactor>
                    <si:coverageProbability>0.9545</si:coverageProbability>
                    <si:distribution>normal</si:distribution>
                  </si:expandedMU>
                </si:measurementUncertaintyUnivariate>
              </si:real>
            </dcc:quantity>
            <dcc:quantity refType="cmm_EB0Z">
              <dcc:name>
                <dcc:content>EB0Z</dcc:content>
              </dcc:name>
              <si:real>
                <si:value>-3.03</si:value>
                <si:unit>\arcsecond</si:unit>
                <si:measurementUncertaintyUnivariate>
                  <si:expandedMU>
                    <si:valueExpandedMU>0.34</si:valueExpandedMU>
                    <si:coverageFactor>2.00</si:coverageFactor>
                    <si:coverageProbability>0.9545</si:coverageProbability>
                    <si:distribution>normal</si:distribution>
                  </si:expandedMU>
                </si:measurementUncertaintyUnivariate>
              </si:real>
            </dcc:quantity>
            <dcc:quantity refType="cmm_EA0Z">
              <dcc:name>
                <dcc:content>EA0Z</dcc:content>
              </dcc:name>
              <si:real>
                <si:value>0.16</si:value>
                <si:unit>\arcsecond</si:unit>
                <si:measurementUncertaintyUnivariate>
                  <si:expandedMU>
                    <si:valueExpandedMU>0.23</si:valueExpandedMU>
                    <si:coverageFactor>2.00</si:coverageFactor>
                    <si:coverageProbability>0.9545</si:coverageProbability>
                    <si:distribution>normal</si:distribution>
                  </si:expandedMU>
                </si:measurementUncertaintyUnivariate>
              </si:real>
            </dcc:quantity>
          </dcc:data>
        </dcc:result>
        <dcc:result refType="cmm_volumetric">
          <dcc:name>
            <dcc:content lang="en">Volumetric error</dcc:content>
          </dcc:name>
          <dcc:description>
            <dcc:content lang="en">The largest length of the error vector within the nodes, for no stylus offset.</dcc:content>
          </dcc:description>
          <dcc:data>
            <dcc:quantity refType="cmm_volumetricError">
              <dcc:name>
                <dcc:content lang="en">Largest volumetric error</dcc:content>
              </dcc:name>
              <si:real>
                <si:value>23.35</si:value>
                <si:unit>\micro\metre</si:unit>
                <si:measurementUncertaintyUnivariate>
                  <si:expandedMU>
                    <si:valueExpandedMU>0.89</si:valueExpandedMU>
                    <si:coverageFactor>2.00</si:coverageFactor>
                    <si:coverageProbability>0.9545</si:coverageProbability>
                    <si:distribution>normal</si:distribution>
                  </si:expandedMU>
                </si:measurementUncertaintyUnivariate>
              </si:real>
            </dcc:quantity>
            <dcc:quantity refType="cmm_volumetricAtX">
              <dcc:name>
                <dcc:content lang="en">At X</dcc:content>
              </dcc:name>
              <si:real>
                <si:value>0</si:value>
                <si:unit>\milli\metre</si:unit>
              </si:real>
            </dcc:quantity>
            <dcc:quantity refType="cmm_volumetricAtY">
              <dcc:name>
                <dcc:content lang="en">At Y</dcc:content>
              </dcc:name>
              <si:real>
                <si:value>400</si:value>
                <si:unit>\milli\metre</si:unit>
              </si:real>
            </dcc:quantity>
            <dcc:quantity refType="cmm_volumetricAtZ">
              <dcc:name>
                <dcc:content lang="en">At Z</dcc:content>
              </dcc:name>
              <si:real>
                <si:value>400</si:value>
                <si:unit>\milli\metre</si:unit>
              </si:real>
            </dcc:quantity>
          </dcc:data>
        </dcc:result>
        <dcc:result refType="cmm_uncertainty">
          <dcc:name>
            <dcc:content lang="en">Uncertainty of the longest length</dcc:content>
          </dcc:name>
          <dcc:description>
            <dcc:content lang="en">The budget is that of one measured length. The same inputs were propagated through the fit to every node.</dcc:content>
          </dcc:description>
          <dcc:data>
            <dcc:quantity refType="cmm_budgetLength">
              <dcc:name>
                <dcc:content lang="en">Length</dcc:content>
              </dcc:name>
              <si:real>
                <si:value>400</si:value>
                <si:unit>\milli\metre</si:unit>
              </si:real>
            </dcc:quantity>
            <dcc:list refType="uncertainty_budget">
              <dcc:name>
                <dcc:content lang="en">Uncertainty budget</dcc:content>
              </dcc:name>
              <dcc:list refType="uncertainty_input">
                <dcc:name>
                  <dcc:content lang="en">Calibration of the plate</dcc:content>
                </dcc:name>
                <dcc:quantity refType="uncertainty_estimate">
                  <dcc:name>
                    <dcc:content lang="en">Estimate</dcc:content>
                  </dcc:name>
                  <si:real>
                    <si:value>0</si:value>
                    <si:unit>\micro\metre</si:unit>
                  </si:real>
                </dcc:quantity>
                <dcc:quantity refType="uncertainty_standard">
                  <dcc:name>
                    <dcc:content lang="en">Standard uncertainty</dcc:content>
                  </dcc:name>
                  <si:real>
                    <si:value>0.340</si:value>
                    <si:unit>\micro\metre</si:unit>
                  </si:real>
                </dcc:quantity>
                <dcc:quantity refType="uncertainty_distribution">
                  <dcc:name>
                    <dcc:content lang="en">Distribution</dcc:content>
                  </dcc:name>
                  <dcc:noQuantity>
                    <dcc:content lang="en">normal</dcc:content>
                  </dcc:noQuantity>
                </dcc:quantity>
                <dcc:quantity refType="uncertainty_sensitivity">
                  <dcc:name>
                    <dcc:content lang="en">Sensitivity</dcc:content>
                  </dcc:name>
                  <si:real>
                    <si:value>1.00</si:value>
                    <si:unit>\one</si:unit>
                  </si:real>
                </dcc:quantity>
                <dcc:quantity refType="uncertainty_contribution">
                  <dcc:name>
                    <dcc:content lang="en">Contribution</dcc:content>
                  </dcc:name>
                  <si:real>
                    <si:value>0.340</si:value>
                    <si:unit>\micro\metre</si:unit>
                  </si:real>
                </dcc:quantity>
                <dcc:quantity refType="uncertainty_dof">
                  <dcc:name>
                    <dcc:content lang="en">Degrees of freedom</dcc:content>
                  </dcc:name>
                  <dcc:noQuantity>
                    <dcc:content lang="en">∞</dcc:content>
                  </dcc:noQuantity>
                </dcc:quantity>
              </dcc:list>
              <dcc:list refType="uncertainty_input">
                <dcc:name>
                  <dcc:content lang="en">Alignment of the plate</dcc:content>
                </dcc:name>
                <dcc:quantity refType="uncertainty_estimate">
                  <dcc:name>
                    <dcc:content lang="en">Estimate</dcc:content>
                  </dcc:name>
                  <si:real>
                    <si:value>0</si:value>
                    <si:unit>\micro\metre</si:unit>
                  </si:real>
                </dcc:quantity>
                <dcc:quantity refType="uncertainty_standard">
                  <dcc:name>
                    <dcc:content lang="en">Standard uncertainty</dcc:content>
                  </dcc:name>
                  <si:real>
                    <si:value>0.000902</si:value>
                    <si:unit>\micro\metre</si:unit>
                  </si:real>
                </dcc:quantity>
                <dcc:quantity refType="uncertainty_distribution">
                  <dcc:name>
                    <dcc:content lang="en">Distribution</dcc:content>
                  </dcc:name>
                  <dcc:noQuantity>
                    <dcc:content lang="en">rectangular</dcc:content>
                  </dcc:noQuantity>
                </dcc:quantity>
                <dcc:quantity refType="uncertainty_sensitivity">
                  <dcc:name>
                    <dcc:content lang="en">Sensitivity</dcc:content>
                  </dcc:name>
                  <si:real>
                    <si:value>1.00</si:value>
                    <si:unit>\one</si:unit>
                  </si:real>
                </dcc:quantity>
                <dcc:quantity refType="uncertainty_contribution">
                  <dcc:name>
                    <dcc:content lang="en">Contribution</dcc:content>
                  </dcc:name>
                  <si:real>
                    <si:value>0.000902</si:value>
                    <si:unit>\micro\metre</si:unit>
                  </si:real>
                </dcc:quantity>
                <dcc:quantity refType="uncertainty_dof">
                  <dcc:name>
                    <dcc:content lang="en">Degrees of freedom</dcc:content>
                  </dcc:name>
                  <si:real>
                    <si:value>50</si:value>
                    <si:unit>\one</si:unit>
                  </si:real>
                </dcc:quantity>
              </dcc:list>
              <dcc:list refType="uncertainty_input">
                <dcc:name>
                  <dcc:content lang="en">Expansion of the scales</dcc:content>
                </dcc:name>
                <dcc:quantity refType="uncertainty_estimate">
                  <dcc:name>
                    <dcc:content lang="en">Estimate</dcc:content>
                  </dcc:name>
                  <si:real>
                    <si:value>0.000011</si:value>
                    <si:unit>\kelvin\tothe{-1}</si:unit>
                  </si:real>
                </dcc:quantity>
                <dcc:quantity refType="uncertainty_standard">
                  <dcc:name>
                    <dcc:content lang="en">Standard uncertainty</dcc:content>
                  </dcc:name>
                  <si:real>
                    <si:value>0.000000577</si:value>
                    <si:unit>\kelvin\tothe{-1}</si:unit>
                  </si:real>
                </dcc:quantity>
                <dcc:quantity refType="uncertainty_distribution">
                  <dcc:name>
                    <dcc:content lang="en">Distribution</dcc:content>
                  </dcc:name>
                  <dcc:noQuantity>
                    <dcc:content lang="en">rectangular</dcc:content>
                  </dcc:noQuantity>
                </dcc:quantity>
                <dcc:quantity refType="uncertainty_sensitivity">
                  <dcc:name>
                    <dcc:content lang="en">Sensitivity</dcc:content>
                  </dcc:name>
                  <si:real>
                    <si:value>80003</si:value>
                    <si:unit>\micro\metre\kelvin</si:unit>
                  </si:real>
                </dcc:quantity>
                <dcc:quantity refType="uncertainty_contribution">
                  <dcc:name>
                    <dcc:content lang="en">Contribution</dcc:content>
                  </dcc:name>
                  <si:real>
                    <si:value>0.0462</si:value>
                    <si:unit>\micro\metre</si:unit>
                  </si:real>
                </dcc:quantity>
                <dcc:quantity refType="uncertainty_dof">
                  <dcc:name>
                    <dcc:content lang="en">Degrees of freedom</dcc:content>
                  </dcc:name>
                  <dcc:noQuantity>
                    <dcc:content lang="en">∞</dcc:content>
                  </dcc:noQuantity>
                </dcc:quantity>
              </dcc:list>
              <dcc:list refType="uncertainty_input">
                <dcc:name>
                  <dcc:content lang="en">Temperature</dcc:content>
                </dcc:name>
                <dcc:quantity refType="uncertainty_estimate">
                  <dcc:name>
                    <dcc:content lang="en">Estimate</dcc:content>
                  </dcc:name>
                  <si:hybrid>
                    <si:real>
                      <si:value>293.35</si:value>
                      <si:unit>\kelvin</si:unit>
                    </si:real>
                    <si:real>
                      <si:value>20.2</si:value>
                      <si:unit>\degreecelsius</si:unit>
                    </si:real>
                  </si:hybrid>
                </dcc:quantity>
                <dcc:quantity refType="uncertainty_standard">
                  <dcc:name>
                    <dcc:content lang="en">Standard uncertainty</dcc:content>
                  </dcc:name>
                  <si:real>
                    <si:value>0.0400</si:value>
                    <si:unit>\kelvin</si:unit>
                  </si:real>
                </dcc:quantity>
                <dcc:quantity refType="uncertainty_distribution">
                  <dcc:name>
                    <dcc:content lang="en">Distribution</dcc:content>
                  </dcc:name>
                  <dcc:noQuantity>
                    <dcc:content lang="en">normal</dcc:content>
                  </dcc:noQuantity>
                </dcc:quantity>
                <dcc:quantity refType="uncertainty_sensitivity">
                  <dcc:name>
                    <dcc:content lang="en">Sensitivity</dcc:content>
                  </dcc:name>
                  <si:real>
                    <si:value>4.39</si:value>
                    <si:unit>\micro\metre\kelvin\tothe{-1}</si:unit>
                  </si:real>
                </dcc:quantity>
                <dcc:quantity refType="uncertainty_contribution">
                  <dcc:name>
                    <dcc:content lang="en">Contribution</dcc:content>
                  </dcc:name>
                  <si:real>
                    <si:value>0.176</si:value>
                    <si:unit>\micro\metre</si:unit>
                  </si:real>
                </dcc:quantity>
                <dcc:quantity refType="uncertainty_dof">
                  <dcc:name>
                    <dcc:content lang="en">Degrees of freedom</dcc:content>
                  </dcc:name>
                  <dcc:noQuantity>
                    <dcc:content lang="en">∞</dcc:content>
                  </dcc:noQuantity>
                </dcc:quantity>
              </dcc:list>
              <dcc:list refType="uncertainty_input">
                <dcc:name>
                  <dcc:content lang="en">Resolution</dcc:content>
                </dcc:name>
                <dcc:quantity refType="uncertainty_estimate">
                  <dcc:name>
                    <dcc:content lang="en">Estimate</dcc:content>
                  </dcc:name>
                  <si:real>
                    <si:value>0</si:value>
                    <si:unit>\micro\metre</si:unit>
                  </si:real>
                </dcc:quantity>
                <dcc:quantity refType="uncertainty_standard">
                  <dcc:name>
                    <dcc:content lang="en">Standard uncertainty</dcc:content>
                  </dcc:name>
                  <si:real>
                    <si:value>0.0289</si:value>
                    <si:unit>\micro\metre</si:unit>
                  </si:real>
                </dcc:quantity>
                <dcc:quantity refType="uncertainty_distribution">
                  <dcc:name>
                    <dcc:content lang="en">Distribution</dcc:content>
                  </dcc:name>
                  <dcc:noQuantity>
                    <dcc:content lang="en">rectangular</dcc:content>
                  </dcc:noQuantity>
                </dcc:quantity>
                <dcc:quantity refType="uncertainty_sensitivity">
                  <dcc:name>
                    <dcc:content lang="en">Sensitivity</dcc:content>
                  </dcc:name>
                  <si:real>
                    <si:value>1.00</si:value>
                    <si:unit>\one</si:unit>
                  </si:real>
                </dcc:quantity>
                <dcc:quantity refType="uncertainty_contribution">
                  <dcc:name>
                    <dcc:content lang="en">Contribution</dcc:content>
                  </dcc:name>
                  <si:real>
                    <si:value>0.0289</si:value>
                    <si:unit>\micro\metre</si:unit>
                  </si:real>
                </dcc:quantity>
                <dcc:quantity refType="uncertainty_dof">
                  <dcc:name>
                    <dcc:content lang="en">Degrees of freedom</dcc:content>
                  </dcc:name>
                  <si:real>
                    <si:value>50</si:value>
                    <si:unit>\one</si:unit>
                  </si:real>
                </dcc:quantity>
              </dcc:list>
              <dcc:list refType="uncertainty_input">
                <dcc:name>
                  <dcc:content lang="en">Repeatability</dcc:content>
                </dcc:name>
                <dcc:quantity refType="uncertainty_estimate">
                  <dcc:name>
                    <dcc:content lang="en">Estimate</dcc:content>
                  </dcc:name>
                  <si:real>
                    <si:value>0</si:value>
                    <si:unit>\micro\metre</si:unit>
                  </si:real>
                </dcc:quantity>
                <dcc:quantity refType="uncertainty_standard">
                  <dcc:name>
                    <dcc:content lang="en">Standard uncertainty</dcc:content>
                  </dcc:name>
                  <si:real>
                    <si:value>0.141</si:value>
                    <si:unit>\micro\metre</si:unit>
                  </si:real>
                </dcc:quantity>
                <dcc:quantity refType="uncertainty_distribution">
                  <dcc:name>
                    <dcc:content lang="en">Distribution</dcc:content>
                  </dcc:name>
                  <dcc:noQuantity>
                    <dcc:content lang="en">normal</dcc:content>
                  </dcc:noQuantity>
                </dcc:quantity>
                <dcc:quantity refType="uncertainty_sensitivity">
                  <dcc:name>
                    <dcc:content lang="en">Sensitivity</dcc:content>
                  </dcc:name>
                  <si:real>
                    <si:value>1.00</si:value>
                    <si:unit>\one</si:unit>
                  </si:real>
                </dcc:quantity>
                <dcc:quantity refType="uncertainty_contribution">
                  <dcc:name>
                    <dcc:content lang="en">Contribution</dcc:content>
                  </dcc:name>
                  <si:real>
                    <si:value>0.141</si:value>
                    <si:unit>\micro\metre</si:unit>
                  </si:real>
                </dcc:quantity>
                <dcc:quantity refType="uncertainty_dof">
                  <dcc:name>
                    <dcc:content lang="en">Degrees of freedom</dcc:content>
                  </dcc:name>
                  <si:real>
                    <si:value>187</si:value>
                    <si:unit>\one</si:unit>
                  </si:real>
                </dcc:quantity>
              </dcc:list>
            </dcc:list>
            <dcc:quantity refType="uncertainty_combined">
              <dcc:name>
                <dcc:content lang="en">Combined standard uncertainty</dcc:content>
              </dcc:name>
              <si:real>
                <si:value>0.411</si:value>
                <si:unit>\micro\metre</si:unit>
              </si:real>
            </dcc:quantity>
            <dcc:quantity refType="uncertainty_dof">
              <dcc:name>
                <dcc:content lang="en">Effective degrees of freedom</dcc:content>
              </dcc:name>
              <si:real>
                <si:value>13559</si:value>
                <si:unit>\one</si:unit>
              </si:real>
            </dcc:quantity>
            <dcc:quantity refType="cmm_lengthCoverageFactor">
              <dcc:name>
                <dcc:content lang="en">Coverage factor</dcc:content>
              </dcc:name>
              <si:real>
                <si:value>2.00</si:value>
                <si:unit>\one</si:unit>
              </si:real>
            </dcc:quantity>
            <dcc:quantity refType="cmm_lengthUncertainty">
              <dcc:name>
                <dcc:content lang="en">Expanded uncertainty</dcc:content>
              </dcc:name>
              <si:real>
                <si:value>0.823</si:value>
                <si:unit>\micro\metre</si:unit>
              </si:real>
            </dcc:quantity>
            <dcc:byteData refType="cmm_covariance">
              <dcc:name>
                <dcc:content lang="en">Covariance of all errors</dcc:content>
              </dcc:name>
              <dcc:fileName>covariance.csv</dcc:fileName>
              <dcc:mimeType>text/csv</dcc:mimeType>
              <dcc:dataBase64>ZXJyb3Isbm9kZSxsb3dlciB0cmlhbmd1bGFyIGZhY3RvciBMIG9mIHRoZSBjb3ZhcmlhbmNlIChwbSBvciBwcmFkKQpFWFgsMSwwCkVYWCwyLDAsMzkzMTI3CkVYWCwzLDAsMTU3MTI1LDM2MjQ5NQpFWFgsNCwwLDE1ODQ5MSwxMDczOTQsMzQ5MzMwCkVYWCw1LDAsMTU5Nzk5LDEwOTcwNyw4NTM5MCwzNDI2MzcKRVhYLDYsMCwxNjExMTIsMTExOTgyLDg4NTI3LDc0MjU1LDMzOTI2MQpFWFgsNywwLDE2MjQzMCwxMTQyNjEsOTE2NjEsNzgyMjksNjg3MDksMzM3NTAyCkVYWCw4LDAsMTYzNzQ0LDExNjUzNCw5NDc4Nyw4MjEyMCw3MzI5Nyw2NjE0MiwzMzY3NjEKRVhYLDksMCw5NDY2Miw3MzAxMCw2NDczNCw2MTAzMCw1ODk2Miw1NzI4Nyw1NTM1NiwyNTkxODIKRVlYLDEsMCwwLDAsMCwwLDAsMCwwLDAsMApFWVgsMiwwLDM0NDk0LDIyNDM2LDE2MjU4LDEyMjUwLDkyNTAsNjgzNSw0ODA1LC0zMDUxMCwwLDIyODQ0MQpFWVgsMywwLDM0NDczLDIyNDQzLDE2MjYxLDEyMjQ2LDkyNTAsNjgzNSw0ODA1LC0zMDUxMCwwLDc2Nzk2LDIxNzg3MgpFWVgsNCwwLDM0NDgwLDIyNDQzLDE2MjU3LDEyMjQ1LDkyNTAsNjgzNSw0ODAwLC0zMDUxMCwwLDgxMjQxLDUzNDMwLDIwODM1MwpFWVgsNSwwLDM0NDgzLDIyNDQ1LDE2MjYxLDEyMjQ2LDkyNTIsNjgzNiw0ODA5LC0zMDUxMywwLDg1NjU3LDUyNjc4LDMyNDY0LDE5ODc3NgpFWVgsNiwwLDM0NDg0LDIyNDQ1LDE2MjYwLDEyMjQ3LDkyNTEsNjgzNiw0ODA5LC0zMDUxNiwwLDkwMDcwLDUxODg4LDI3NzM5LDEwODQyLDE4NzQzNApFWVgsNywwLDM0NDkwLDIyNDQyLDE2MjU2LDEyMjQ0LDkyNTAsNjgzMyw0ODEyLC0zMDUyMiwwLDk0NDg3LDUxMTAzLDIyOTkyLDIzNzYsLTE2MTQ2LDE3MDEwOQpFWVgsOCwwLDM0NDk2LDIyNDU2LDE2MjY3LDEyMjUyLDkyNDIsNjgyOCw0ODAwLC0zMDUyMCwwLDk4ODk0LDUwMzEyLDE4MjQyLC02MTUyLC0yOTM1NSwtNjEwMTEsMTI5NTAzCkVZWCw5LDAsLTExLC0xNSwtNSwtMSw2LDYsLTIsMTYsMCw4NjEwOCw0NjAzNiwxOTk3Niw3MTYsLTE2NzY5LC0zOTI5NiwtOTcxMjcsMApFWlgsMSwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwCkVaWCwyLDAsLTIwMTQzLC0xMzA5NywtOTQ4OSwtNzE1MCwtNTM5OCwtMzk5MCwtMjc5OSwxNzgwOCwwLDE3MTMyNSwzNTIyLDI2ODMsMjI3NSwyMjQ0LDI3NTYsNTI0OSwwLDAsMTgzODU1CkVaWCwzLDAsLTIwMTI4LC0xMzEwOSwtOTQ5MiwtNzE0OCwtNTM5OSwtMzk5MSwtMjc5OSwxNzgwOCwwLDYxMDA4LDE2MjA0NSwyNjcyLDIyNzUsMjI0NCwyNzU2LDUyNDksMCwwLDc4NDY4LDE2ODIzMQpFWlgsNCwwLC0yMDEzMiwtMTMxMDQsLTk0OTYsLTcxNDgsLTUzOTgsLTM5OTAsLTI3OTYsMTc4MTAsMCw2NDIyNSw0MjQzMCwxNTQyNTUsMjI3MywyMjQ0LDI3NTgsNTI0OSwwLDAsODE1NTYsNDg4MjcsMTU4NTYzCkVaWCw1LDAsLTIwMTM0LC0xMzEwNiwtOTQ5MywtNzE1NCwtNTM5OSwtMzk5MSwtMjgwMCwxNzgxMiwwLDY3NDM3LDQxODYwLDI2MzIwLDE0Njg4MiwyMjQ1LDI3NTksNTI0OSwwLDAsODQ2MjcsNDc5NzYsMjkxMzQsMTUwNDc0CkVaWCw2LDAsLTIwMTM1LC0xMzEwNiwtOTQ5MywtNzE1MCwtNTQwNCwtMzk5MSwtMjgwMCwxNzgxNSwwLDcwNjQ2LDQxMjg0LDIyODYzLDEwMTc4LDEzODYwNSwyNzYwLDUyNDksMCwwLDg3Njk0LDQ3MTAxLDI1NDY0LDExNTk5LDE0MTgwNApFWlgsNywwLC0yMDE0MCwtMTMxMDUsLTk0OTEsLTcxNDksLTUzOTksLTM5OTUsLTI4MDIsMTc4MjEsMCw3Mzg1OCw0MDcxMiwxOTQwOCw0MDAzLC05NDkwLDEyNjUxNyw1MjUwLDAsMCw5MDc2Myw0NjIyOSwyMTc4Myw1MjgzLC04NTcyLDEyOTQwMApFWlgsOCwwLC0yMDE0MCwtMTMxMTEsLTk0OTYsLTcxNTIsLTUzOTMsLTM5ODUsLTI4MDAsMTc4MTYsMCw3NzA2Miw0MDEzOCwxNTk1MiwtMjIwMiwtMTkxMTQsLTQxNjIxLDk5NDY3LDAsMCw5MzgyOSw0NTM1NiwxODEwMywtMTA3MiwtMTgyNDYsLTQwMTEzLDEwMjU2MgpFWlgsOSwwLDQsOSw0LDIsLTIsLTIsMywtMTQsMCw2MjY2NywzMzQ5MSwxNDUyNyw1MTcsLTEyMjA1LC0yODU5OSwtNzA2NjQsMCwwLDU5ODM3LDI3NDE2LDg4MDYsLTQ3MzcsLTE3NDgxLC0zNDYxNSwtNzY5MjEsMApFQVgsMSwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwCkVBWCwyLDAsMTAwNjkzLDY1NDk2LDQ3NDU0LDM1NzU5LDI2OTk2LDE5OTUyLDE0MDA1LC04OTA1MiwwLDEwNjIzNSw4MTgyLDY2OTgsNjIzMiw2NzQxLDg5MzAsMTc3NDUsMCwwLC0zMTE4MzYsODY3Miw0NjY1LDIwOTksMTQ0LC0xODIzLC01NTAxLDAsMCwzMzMyNzMKRUFYLDMsMCwxMDA2MzQsNjU1MzMsNDc0NjgsMzU3NTMsMjY5OTgsMTk5NTMsMTQwMDksLTg5MDU4LDAsNDAwMDYsOTc1MDQsNjAxNCw2MjA1LDczMDgsMTAyNjksMjEwMzcsMCwwLC0xMTUxNDQsLTI4NzQ2NSw1OTMzLDE0MDgsLTIzOTgsLTY4NDcsLTE2NjY5LDAsMCwxODA5MzAsMjk3NDc1CkVBWCw0LDAsMTAwNjU2LDY1NTI3LDQ3NDY4LDM1NzU0LDI2OTk5LDE5OTUxLDEzOTk2LC04OTA2NywwLDM4OTY4LDI3MjUzLDkyMjc4LDYxNzcsNzg3NiwxMTYwOSwyNDMzMiwwLDAsLTExMTk1OSwtNzA0OTAsLTI3NTY2Nyw3MjIsLTQ5MzcsLTExODY5LC0yNzgzNSwwLDAsMTkxMTM3LDEzMjAyNywyOTAyMDkKRUFYLDUsMCwxMDA2NjcsNjU1MzgsNDc0NzQsMzU3NjYsMjcwMDUsMTk5NTUsMTQwMjMsLTg5MDgxLDAsMzc4NzgsMjU0MDksMTgxNzIsODkwODQsODQ0MywxMjk1MiwyNzYzMCwwLDAsLTEwODc0NywtNjQ5ODksLTQzNDc1LC0yNjg0MzQsLTc0NzIsLTE2ODkwLC0zOTAwMCwwLDAsMjAxMzIyLDE0ODY2MCwxMjQzODEsMjg5NTA2CkVBWCw2LDAsMTAwNjc0LDY1NTM5LDQ3NDc1LDM1NzY4LDI3MDEwLDE5OTU2LDE0MDI3LC04OTA5OCwwLDM2Nzg1LDIzNTEwLDE1NTUxLDEwNjM0LDg3MTk3LDE0MjkyLDMwOTI2LDAsMCwtMTA1NTMxLC01OTQ1MCwtMzU2NTAsLTIxMzQzLC0yNjMwMTcsLTIxOTA5LC01MDE2NSwwLDAsMjExNTAwLDE2NTI2NCwxNDUxODQsMTI0NzE5LDI4OTQyOApFQVgsNywwLDEwMDY5NSw2NTUzNiw0NzQ2NiwzNTc2NCwyNzAwNCwxOTk1NCwxNDAzNiwtODkxMjksMCwzNTY5NSwyMTYxMywxMjg5NCw3MDk2LDI4MzUsODY1ODcsMzQyMjIsMCwwLC0xMDIzMTksLTUzOTE1LC0yNzgwNSwtMTA3NjgsMjc0NSwtMjU3ODA4LC02MTMyOCwwLDAsMjIxNjgxLDE4MTg3MSwxNjU5NzMsMTQ3MDc4LDEyMzgwNiwyODgxMDEKRUFYLDgsMCwxMDA3MTQsNjU1ODAsNDc0OTgsMzU3ODgsMjY5NzgsMTk5MzAsMTQwMDcsLTg5MTIzLDAsMzQ2MDQsMTk3MTUsMTAyMzcsMzUxNiwtMjA5MSwtODQ4MCw5MTUzOCwwLDAsLTk5MDk5LC00ODM3NywtMTk5NjAsLTExOCwxNzQ1NiwzOTYxMiwtMjU1NDg0LDAsMCwyMzE4NjgsMTk4NDgwLDE4Njc2MSwxNjkzNzksMTQ1NDUwLDExOTY5OCwyODU2MjAKRUFYLDksMCwtMTEsLTE2LDIsMjQsMjEsMTYsOSwxNCwwLDEyMzU1LDY2MzIsMjkwMCw5NiwtMjQ0OCwtNTY1OSwtMTQxNTQsMCwwLC0zNzI1NywtMTcwODIsLTU0ODIsMjk0NSwxMDg2NywyMTU3MCw0NzkxMCwwLDAsMTE3NDM5LDE1MTI3NywxNzU1NDAsMTgxMzc2LDE3MTUxNywxNTMxMDEsMTMyMjMyLDI2NTAwOQpFQlgsMSwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwCkVCWCwyLDAsLTQxNTM5OSwyMTIyMSwxNzA3MiwxNDU5MywxMjg0OSwxMTQzOSwxMDE5NiwxODAzNCwwLDgzOTQsNTgzOCw0NDMwLDM3NTUsMzcwNiw0NTYwLDg2NjksMCwwLDI4MTk1LDE3NjU0LDEyNzUyLDEwNDkzLDEwMTA4LDEyMDg3LDIxMzM2LDAsMCwtNzg1MzIsLTQwMTcwLC0yMDE2MiwtNjQ4NCwyODE1LDg2NDksMTE5NzQsNjI3NDYsMCwzODI3OTMKRUJYLDMsMCwtMTQ2NDMzLC0zODcwOTcsMjA2MTYsMTg5OTUsMTc5OTYsMTcxODcsMTYzODEsMjkwNzQsMCw4Mzg1LDU4NTMsNDQzMywzNzU4LDM3MDcsNDU2MSw4Njc1LDAsMCwyODE5NSwxNzY2MSwxMjc1OSwxMDUwMywxMDExNiwxMjA4NywyMTM1MywwLDAsLTc4NTI1LC00MDIzMCwtMjAxODMsLTY0OTksMjgxMyw4NjY3LDExOTU5LDYyNzczLDAsMTA0MDU3LDM2ODk2NwpFQlgsNCwwLC0xNDY0OTksLTk1MzQ4LC0zNzE4NDMsMjM0MzAsMjMxNTIsMjI5NDIsMjI1NzEsNDAxMjYsMCw4Mzg1LDU4NDQsNDQ0MiwzNzU3LDM3MDYsNDU1OSw4NjcyLDAsMCwyODIwNCwxNzY3MiwxMjc1MCwxMDUwMywxMDExNSwxMjA4MiwyMTM0NywwLDAsLTc4NTM2LC00MDIzMCwtMjAxODAsLTY0OTksMjgxMyw4Njc0LDExOTYyLDYyNzU4LDAsMTA0MjE1LDgwOTU5LDM2MTcwMgpFQlgsNSwwLC0xNDY0OTksLTk1Mzk4LC02OTA3OSwtMzYwNjA3LDI4MzIzLDI4Njk1LDI4NzY0LDUxMTgxLDAsODM4Nyw1ODQ0LDQ0MzQsMzc2NiwzNzA2LDQ1NjAsODY3MywwLDAsMjgyMTMsMTc2NzAsMTI3NTcsMTA0OTQsMTAxMTUsMTIwODIsMjEzNDYsMCwwLC03ODU1OSwtNDAyMjYsLTIwMTgzLC02NTAyLDI4MDgsODY2OCwxMTk1Nyw2Mjc0OSwwLDEwNDMzMyw4MjE2Miw2ODc5OSwzNTc3MjIKRUJYLDYsMCwtMTQ2NTA0LC05NTQwMSwtNjkxMDMsLTUxOTMyLC0zNTExMjksMzQ0NjYsMzQ5NTMsNjIyMzMsMCw4MzgzLDU4NDIsNDQzMiwzNzU2LDM3MTQsNDU2MCw4NjY3LDAsMCwyODIxMywxNzY3MiwxMjc1OSwxMDUwNCwxMDEwOCwxMjA4NCwyMTMzMCwwLDAsLTc4NTQ3LC00MDIyNCwtMjAxODIsLTY1MDIsMjgxMCw4NjY5LDExOTkxLDYyNzE1LDAsMTA0NDUwLDgzMzM3LDcwODU2LDYyMjQxLDM1NTcwMApFQlgsNywwLC0xNDY1MTQsLTk1NDA3LC02OTEwOCwtNTIwMzIsLTM5MjYyLC0zNDI0MDUsNDExNjIsNzMyODksMCw4MzgwLDU4NDEsNDQzMiwzNzU1LDM3MDUsNDU2OCw4NjY5LDAsMCwyODIxMiwxNzY3NCwxMjc2MCwxMDUwNiwxMDExOSwxMjA3NSwyMTMzMSwwLDAsLTc4NTQ0LC00MDIyOCwtMjAxODAsLTY0OTksMjgxMyw4NjczLDExOTkwLDYyNzI0LDAsMTA0NTcwLDg0NTE1LDcyOTAxLDY1MDk3LDU5MDM2LDM1NDc1NgpFQlgsOCwwLC0xNDY1MTUsLTk1NDA3LC02OTEwOCwtNTIwMzIsLTM5MzE4LC0yOTAyMCwtMzM0NDE4LDg0MzQ4LDAsODM3OSw1ODQwLDQ0MzAsMzc1NSwzNzA1LDQ1NjAsODY3OCwwLDAsMjgyMTYsMTc2ODAsMTI3NTksMTA1MTEsMTAxMjQsMTIwOTQsMjEzMzAsMCwwLC03ODU0MCwtNDAyNDEsLTIwMTg0LC02NTI1LDI3OTAsODY1MSwxMTk5Miw2MjcyNiwwLDEwNDY2MSw4NTY2OCw3NDkyNCw2Nzg3MCw2MjUxMSw1Nzg1OSwzNTQ0NjgKRUJYLDksMCwtNzQwNzMsLTQ4Mjc2LC0zNDk2NCwtMjYzMjQsLTE5ODkwLC0xNDY5NCwtMTAyNTUsLTE1OTU4MSwwLC0zLC0yLC0xLC0zLC0zLC0yLC0xLDAsMCwyMCwxMiw1LDgsNSwtMywxLDAsMCwtMjUsLTEwLDAsMSw3LDE3LC0yLDAsMCw1OTYyMiw1MTc2NSw0ODA3Miw0NjEyNiw0NDg0NSw0MzY3OCw0MjI5MSwyMTAyMzAKRUNYLDEsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMApFQ1gsMiwwLDk4Mzc1NSwyMDAwOCwxMDkxMSw0NTE2LC00NjEsLTQ0ODQsLTc3MjEsNDgyMzYsMCwtMjMwNzIsLTE2MDQzLC0xMjE3NiwtMTAzMjMsLTEwMTg0LC0xMjUxOCwtMjM4MzQsMCwwLC02MDgzOCwtMzgwODYsLTI3NTA5LC0yMjY0MSwtMjE4MDcsLTI2MDU2LC00NjAyOCwwLDAsMTg1Mjg1LDk0NzcyLDQ3NTU1LDE1Mjg2LC02NjU3LC0yMDQzMiwtMjgyNjUsLTE0ODAzMywwLC0yNzg0NDYsMzQ3NTAsMjIyNjAsMTI1MzAsNDU0NCwtMjE3MiwtNzgyNywtNTY3NjcsMCw2MDA3OTUKRUNYLDMsMCw0MTE2NTgsODg4NDE3LDMzODEsLTQ4NzAsLTExNDI1LC0xNjcyMiwtMjA4ODUsMjQ3MzEsMCwtMjMwNjIsLTE2MDQ3LC0xMjE3OCwtMTAzMjUsLTEwMTg1LC0xMjUxNSwtMjM4NDEsMCwwLC02MDgyMywtMzgwOTEsLTI3NTE3LC0yMjY1NCwtMjE4MTgsLTI2MDUxLC00NjA1MSwwLDAsMTg1MjE4LDk0ODg1LDQ3NTg0LDE1MzEyLC02NjUzLC0yMDQ2NiwtMjgyMjcsLTE0ODA1MywwLC0zNjc3MywtMjg2NDU3LDE5NjAwLDkwNDksMjU0LC03MTMzLC0xMzMwOSwtNjY3OTIsMCwyMzEyNzQsNTU4Njk0CkVDWCw0LDAsNDExNzY2LDI2Nzk4MCw4Mzc5ODUsLTE0MjQ3LC0yMjM4NiwtMjg5NTgsLTM0MDQ4LDEyMzEsMCwtMjMwNjEsLTE2MDQ3LC0xMjE3MywtMTAzMjMsLTEwMTgzLC0xMjUxMiwtMjM4MzYsMCwwLC02MDg0MSwtMzgxMTIsLTI3NDk4LC0yMjY1NSwtMjE4MTcsLTI2MDQyLC00NjA0MCwwLDAsMTg1MjQ2LDk0ODgyLDQ3NTk3LDE1MzE4LC02NjQ3LC0yMDQ3NCwtMjgyMjgsLTE0ODAxNiwwLC0zNzEyOCwtMzgxMjMsLTI5NjQ2Nyw1NDU2LC00MDYzLC0xMjEyMCwtMTg4MTksLTc2ODkyLDAsMjM0NzY5LDE2MDQ5Niw1Mzg3MzQKRUNYLDUsMCw0MTE3NTUsMjY4MDQ5LDE5NDE1Niw4MDI0MDMsLTMzMzQwLC00MTE5MywtNDcyMTYsLTIyMjY4LDAsLTIzMDY3LC0xNjA0OCwtMTIxNzcsLTEwMzE5LC0xMDE4NCwtMTI1MTQsLTIzODM5LDAsMCwtNjA4NjEsLTM4MTA5LC0yNzUxNCwtMjI2MzcsLTIxODE4LC0yNjA0MiwtNDYwNDEsMCwwLDE4NTMwMCw5NDg3Myw0NzU5MiwxNTMzMCwtNjY0MywtMjA0NjksLTI4MjI0LC0xNDgwMTMsMCwtMzczNzIsLTQwNzMwLC00NDk4OCwtMzA4MTU1LC04NDM2LC0xNzA5OCwtMjQzMjMsLTg2OTgxLDAsMjM4MjE5LDE2MzY2NywxMjU1OTIsNTI3Mzc4CkVDWCw2LDAsNDExNzU3LDI2ODA1MSwxOTQxNjMsMTQ2MDEyLDc3MzU4MSwtNTM0MjMsLTYwMzgxLC00NTc2NSwwLC0yMzA2MCwtMTYwNDUsLTEyMTc2LC0xMDMyMSwtMTAxNzksLTEyNTE0LC0yMzgyNCwwLDAsLTYwODY3LC0zODExNywtMjc1MjAsLTIyNjYxLC0yMTgwNiwtMjYwNDcsLTQ2MDE0LDAsMCwxODUyODgsOTQ4NzksNDc1OTYsMTUzMjYsLTY2MzUsLTIwNDcxLC0yODI5NywtMTQ3OTUwLDAsLTM3NjI0LC00MzIzMCwtNDk0MjIsLTU1Mzk0LC0zMjExMDgsLTIyMTMyLC0yOTgzMiwtOTcwNjMsMCwyNDE2NjcsMTY2NzM0LDEyODc1NiwxMDUzNjMsNTIwNDI1CkVDWCw3LDAsNDExNzc0LDI2ODA2OCwxOTQxODIsMTQ2MjAzLDExMDM4Myw3NDc5OTgsLTczNTM5LC02OTI1NywwLC0yMzA2MCwtMTYwNDcsLTEyMTc3LC0xMDMyMiwtMTAxODQsLTEyNTEzLC0yMzgzMSwwLDAsLTYwODY1LC0zODEyMSwtMjc1MjIsLTIyNjY1LC0yMTgyOCwtMjYwMzIsLTQ2MDE2LDAsMCwxODUyODEsOTQ4ODgsNDc1OTUsMTUzMjMsLTY2NDQsLTIwNDY1LC0yODI5MCwtMTQ3OTYwLDAsLTM3ODY3LC00NTcyMywtNTM3NTgsLTYxNDI5LC02ODEzMywtMzM0Njc0LC0zNTM4OCwtMTA3MTQ1LDAsMjQ1MTA4LDE2OTc5MywxMzE4MDgsMTA4NzI3LDkyNzg0LDUxNTgwOApFQ1gsOCwwLDQxMTc3NCwyNjgwNTEsMTk0MTU5LDE0NjE4OSwxMTA0NzMsODE1NzAsNzI1MTUyLC05Mjc1OSwwLC0yMzA0NywtMTYwMzksLTEyMTY5LC0xMDMxOSwtMTAxODIsLTEyNTE3LC0yMzgyMywwLDAsLTYwODY0LC0zODEyOCwtMjc1MTYsLTIyNjcyLC0yMTgzNiwtMjYwNjUsLTQ2MDA3LDAsMCwxODUyNzgsOTQ5MTgsNDc2MDUsMTUzNzcsLTY1OTgsLTIwNDI4LC0yODI4NSwtMTQ3OTcxLDAsLTM4MDc0LC00ODE5NiwtNTgwODUsLTY3MzQyLC03NTUxMiwtODIxNjEsLTM0ODE4OCwtMTE3MzA5LDAsMjQ4NTI1LDE3Mjg0MywxMzQ4NjAsMTExOTA3LDk2MzAxLDg0NjM3LDUxMjY5NwpFQ1gsOSwwLDI3MzA2NywxNzc4MTcsMTI4Nzg2LDk2OTYxLDczMjYyLDU0MTIyLDM3ODk0LDU4NzU3NiwwLDMzLDI0LDE0LDE3LDE1LDEzLDksMCwwLC0yNCwtMTQsMCwtMTUsLTcsMjMsMTcsMCwwLC0zOCwtMjksLTMwLC0xMCwtMTksLTQ1LDI4LDExMCwwLC0zNTU3OCwtNTE3OTYsLTY2NTY0LC03OTk0MCwtOTE2MDYsLTEwMTIzOSwtMTA4NDkxLC0yNzM0NDEsMCwyMTIxMjQsMTUyNDczLDEyMzg2OCwxMDc1NDcsOTcxMzgsODk4NzMsODQyNTcsNDE5NDQzCkVYWSwxLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAKRVhZLDIsMCwxMDM5ODEsNjc2MDcsNDg5OTcsMzY4ODUsMjc4ODEsMjA2MTksMTQ0OTcsLTkyMDQ4LDAsNjE4LDQyOSwzMjcsMjc3LDI3NCwzMzgsNjQyLDAsMCwxNzM4LDEwOTAsNzkxLDY1Miw2MjcsNzQ2LDEzMjUsMCwwLC03Nzg3LC02OTEzLC02NjY3LC02MTU0LC01MzYyLC00NDcxLC0zNjMzLC0yMzc5LDAsMzA2NSwyMzExLDE4MzksMTQ5MywxMjE5LDk4Nyw3ODMsLTI4MjksMCwtMzg0OCwtMjU1MSwtMTg2NywtMTQzMSwtMTExOSwtODc0LC02NzIsNDMyMSwwLDIxMzI0MwpFWFksMywwLDk2NTIwLDYyODIzLDQ1NTEzLDM0MjY2LDI1ODk2LDE5MTQzLDEzNDc1LC04NTQ4MCwwLDExMDUsNzU2LDU3Niw0OTIsNDg2LDU5NiwxMTM5LDAsMCwzMDA1LDE4NzgsMTM1NywxMTE5LDEwNzgsMTI4NSwyMjc3LDAsMCwtOTQ3OSwtNTM3MywtMzI2MiwtMTc2MCwtNjYwLDEwMSw1OTIsNjA1MCwwLDQxODIsMzE2OSwyNTI0LDIwNTYsMTY4NSwxMzcyLDExMDMsLTM4MDgsMCwtNzY4NSwtNTA4NSwtMzcwOCwtMjgyMywtMjE4NSwtMTY4NiwtMTI4Miw4NzEzLDAsNTQ0NzEsMjA5MzkzCkVYWSw0LDAsODkxMzQsNTgwMDIsNDIwMjQsMzE2MzcsMjM5MDksMTc2NzUsMTI0MzIsLTc4OTE0LDAsMTU4MCwxMDk4LDgyNiw3MDEsNjk3LDg1NSwxNjM0LDAsMCw0MjY1LDI2NzEsMTkyNywxNTg3LDE1MzAsMTgyNSwzMjMxLDAsMCwtMTM1NjcsLTc3NDEsLTQ3NTIsLTI2MTksLTEwNDYsNDksNzYxLDg1MDQsMCw1MzA0LDQwMTIsMzE5MiwyNTk4LDIxMjYsMTcyNCwxMzc1LC00ODczLDAsLTExNTMyLC03NjMyLC01NTY4LC00MjQxLC0zMjg2LC0yNTQyLC0xOTM5LDEzMDQ2LDAsNTkwNTAsNDE3ODEsMjAyNjcwCkVYWSw1LDAsODE3NDUsNTMxODEsMzg1MzAsMjkwMDksMjE5MjIsMTYyMDcsMTE0MDIsLTcyMzcxLDAsMjA1OCwxNDMwLDEwODYsOTE1LDkwMywxMTE1LDIxMjcsMCwwLDU1MjcsMzQ2MSwyNTAwLDIwNTcsMTk4MSwyMzY2LDQxODYsMCwwLC0xNzY1MCwtMTAwOTgsLTYyMjUsLTM0NTcsLTE0MTMsMTUsOTQ2LDEwOTg0LDAsNjQyOSw0ODU5LDM4NjcsMzE0NiwyNTc2LDIwODksMTY2NywtNTkwNiwwLC0xNTM4NywtMTAxNzcsLTc0MjUsLTU2NTUsLTQzODIsLTMzODksLTI1ODcsMTczOTMsMCw2MzYwMyw0MTM5MywyNTQwNSwxOTQyODEKRVhZLDYsMCw3NDMzMiw0ODM1OSwzNTAzOCwyNjM3OCwxOTkzNywxNDczOSwxMDM1NSwtNjU4MDMsMCwyNTM1LDE3NjIsMTMzNywxMTM1LDExMTMsMTM3MSwyNjE5LDAsMCw2Nzg1LDQyNDksMzA2OSwyNTI3LDI0MzIsMjkwNCw1MTM3LDAsMCwtMjE3MjAsLTEyNDQ4LC03Njk0LC00Mjk0LC0xNzgwLC0yMCwxMTMwLDEzNDU1LDAsNzU1MSw1NzA5LDQ1NDMsMzY5NywzMDI2LDI0NTQsMTk0NiwtNjkyNiwwLC0xOTIyNCwtMTI3MTgsLTkyNzgsLTcwNjYsLTU0NzQsLTQyMzQsLTMyMTUsMjE3MzAsMCw2ODE1Nyw0MDk3OCwyMDkwNSw1NTg3LDE4MzE0MwpFWFksNywwLDY2OTMxLDQzNTQwLDMxNTQ5LDIzNzUxLDE3OTUxLDEzMjc0LDkzMzEsLTU5MjUzLDAsMzAxMywyMDk0LDE1ODksMTM0OCwxMzMzLDE2MzEsMzEwOSwwLDAsODA0Niw1MDM4LDM2MzksMjk5NiwyODg3LDM0NDUsNjA5MCwwLDAsLTI1ODAzLC0xNDgwOCwtOTE3MiwtNTEzOSwtMjE1MiwtNjEsMTMwOCwxNTkyNywwLDg2NjgsNjU1NSw1MjE5LDQyNTAsMzQ4MSwyODIyLDIyNDAsLTc5NjQsMCwtMjMwNzMsLTE1MjY0LC0xMTEzMywtODQ3NywtNjU2NiwtNTA3OCwtMzg2MywyNjA3NiwwLDcyNzA4LDQwNTYyLDE2Mzc5LC0yODcyLC0yMTQ2OCwxNjQ5NDIKRVhZLDgsMCw1OTUyMywzODcxOCwyODA1NywyMTEyMSwxNTk2MywxMTgwNCw4MzA3LC01MjY5OSwwLDM0OTMsMjQyOSwxODQ0LDE1NjMsMTU0NCwxODk5LDM2MDcsMCwwLDkzMTMsNTgzNCw0MjE1LDM0NzAsMzM0MiwzOTkxLDcwNTEsMCwwLC0yNzUyNywtMTMzMDQsLTU4MDcsLTc3OSwyNTIxLDQ0ODksNTUxNSwyNDM0MCwwLDk3OTksNzQxMiw1ODkxLDQ3OTcsMzkyMCwzMTc5LDI1MjUsLTg5OTksMCwtMjY5MTQsLTE3ODA3LC0xMjk4NiwtOTkxMywtNzY4OSwtNTk1OSwtNDUyNiwzMDQ0NiwwLDc4MTI3LDQwMDc0LDExODU3LC0xMTI5NiwtMzQ4MDQsLTY5NTIwLDExNzQyNQpFWFksOSwwLDUxODM4LDMzNzE5LDI0NDMzLDE4Mzk1LDEzOTAzLDEwMjgwLDcyMzQsLTQ1OTAzLDAsLTMzNDksLTIzMzUsLTE3NzEsLTE1MDIsLTE0ODAsLTE4MTcsLTM0NTUsMCwwLC04ODMyLC01NTMyLC0zOTk0LC0zMjg3LC0zMTY2LC0zNzgzLC02Njc4LDAsMCwyNTAwNSwxMDY4NywzMDQ2LC0xOTIzLC00OTgyLC02NjIxLC03MzExLC0yNjIxNiwwLC03ODU2LC01OTQyLC00NzI1LC0zODUwLC0zMTQ4LC0yNTUyLC0yMDE4LDcyMTksMCwyNjkxOCwxNzgwMywxMjk3OSw5ODk0LDc2NjUsNTkzMyw0NTAwLC0zMDQ0NiwwLDg5OTQxLDU0NTYxLDI4MzU5LDg1MTEsLTg5NDksLTMwMzMxLC04ODA2OSwwCkVZWSwxLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAKRVlZLDIsMCwxMTQ0NTYsLTMwMyw4MjUsMTcwNSwyNDE0LDI5ODgsMzQzNywtMjQ0NCwwLDMyNTI0LDIyNjEyLDE3MTYwLDE0NTUwLDE0MzU0LDE3NjU0LDMzNTg1LDAsMCw0OTU1LDMwOTksMjIzOSwxODQ1LDE3ODAsMjEyOCwzNzU2LDAsMCwxMjEyMiw2MTk3LDMxMTQsMTAwNywtNDI3LC0xMzI5LC0xODQ4LC05NjgyLDAsMTk4NDIsMzU5MiwzOTAwLDQyMzgsNDU0Niw0Nzk4LDQ5NzIsNTM3OCwwLC0yNjUzNCwtNTUzOSwtNDUyMCwtMzk0MywtMzU3NywtMzMyNiwtMzEzNCwtMTM0MiwwLC0yLC0xLC0yLDEsMCwwLDIsMCwwLDEzODM1NwpFWVksMywwLDQ1NDc0LDEwODY1NSwzMDE3LDQ0NDMsNTYxMyw2NTU3LDcyODMsNDQwOCwwLDMyNDk5LDIyNjI4LDE3MTYxLDE0NTUyLDE0MzU0LDE3NjU3LDMzNTg1LDAsMCw0OTUzLDMxMDgsMjI0MSwxODQ2LDE3NzgsMjEyMiwzNzUxLDAsMCwxMjEwNyw2MjAwLDMxMDksMTAwMCwtNDM2LC0xMzM5LC0xODQ1LC05Njg1LDAsNzkxOCwyMDEyNiw1MDgwLDU4NDYsNjUyNCw3MDgzLDc0OTgsMTAwMDcsMCwtMTY0MDQsLTI0Mzc1LC01ODIzLC01MzAzLC01MDE1LC00ODUxLC00NzMyLC01Mjk5LDAsNiwtNSwtMSwxLDAsLTEsMCwwLDAsMzQxNTEsMTM0NjkxCkVZWSw0LDAsNDY3OTUsMzQ3MDYsMTA4Njc4LDcxNzUsODgxMywxMDEyNywxMTEyOSwxMTI3MiwwLDMyNTA2LDIyNjI0LDE3MTcwLDE0NTUzLDE0MzU2LDE3NjYyLDMzNTgyLDAsMCw0OTU0LDMxMDUsMjI0NCwxODQ2LDE3NzgsMjEyMSwzNzQ5LDAsMCwxMjExMiw2MjAyLDMxMTAsMTAwMSwtNDM1LC0xMzQwLC0xODQ1LC05Njg0LDAsNzk5MCw4NDE3LDIxODA4LDc0NTYsODUwMyw5MzY4LDEwMDI0LDE0NjM3LDAsLTE3OTc3LC0xMzE4OCwtMjQwMzEsLTY2NjAsLTY0NTIsLTYzNzQsLTYzMzEsLTkyNTMsMCwxMSwtMiwtNSwxLDAsLTEsLTEsMCwwLDM0NTk5LDI3OTM2LDEzMjY2NApFWVksNSwwLDQ4MTA3LDM2OTg5LDMyNzEzLDExMTM5OCwxMjAwMywxMzcwMCwxNDk3MywxODEzMywwLDMyNTE0LDIyNjI0LDE3MTY0LDE0NTYxLDE0MzU1LDE3NjYyLDMzNTg5LDAsMCw0OTU3LDMxMDYsMjI0MiwxODUwLDE3NzgsMjEyMSwzNzQ4LDAsMCwxMjExNiw2MTk5LDMxMDgsMTAwMCwtNDM2LC0xMzQwLC0xODQ2LC05NjgyLDAsODA2MCw5MTQ3LDEwMzg5LDI0NDUxLDEwNDgxLDExNjUyLDEyNTQ5LDE5MjY1LDAsLTE5NTUyLC0xNDU5MSwtMTIzNzEsLTI0NTczLC03ODg3LC03ODk2LC03OTMzLC0xMzIwNiwwLDEzLC0zLC0xLC0yLDAsLTEsLTIsMCwwLDM1MDI1LDI4NjQ5LDI0NTEzLDEzMTUyOApFWVksNiwwLDQ5NDEzLDM5MjU5LDM1ODQ1LDM0NjcwLDExNTY2MSwxNzI2NiwxODgxNCwyNDk5OSwwLDMyNTExLDIyNjIzLDE3MTY0LDE0NTU0LDE0MzYzLDE3NjY0LDMzNTc4LDAsMCw0OTU3LDMxMDcsMjI0MiwxODQ3LDE3ODIsMjEyMSwzNzQzLDAsMCwxMjExMiw2MTk4LDMxMDgsOTk5LC00MzYsLTEzNDAsLTE4NTQsLTk2NzgsMCw4MTI4LDk4NzIsMTE2NTcsMTMzNTEsMjc3NTIsMTM5MzYsMTUwNzUsMjM4OTcsMCwtMjExMjMsLTE1OTkxLC0xMzc3MywtMTI2OTAsLTI1NjU0LC05NDE1LC05NTM1LC0xNzE2MywwLDE0LC0zLC0xLDIsLTQsLTIsLTIsMCwwLDM1NDU3LDI5MzU2LDI1NDY0LDIyNjE2LDEzMDkxMgpFWVksNywwLDUwNzI1LDQxNTMzLDM4OTc0LDM4NTY0LDM4NzY5LDEyMDc4OSwyMjY0MiwzMTg2MywwLDMyNTE0LDIyNjI1LDE3MTY0LDE0NTU0LDE0MzU1LDE3NjcwLDMzNTg3LDAsMCw0OTU3LDMxMDYsMjI0MSwxODQ3LDE3NzksMjEyMywzNzQzLDAsMCwxMjExMyw2MjAwLDMxMTAsMTAwMSwtNDM0LC0xMzM5LC0xODUyLC05Njc2LDAsODE5NywxMDU5OCwxMjkyMywxNTA4MiwxNjk3NSwzMTQ3OCwxNzU5OCwyODUyNiwwLC0yMjY5NSwtMTczOTMsLTE1MTcyLC0xNDE1MSwtMTM2NzYsLTI3MTI2LC0xMTEzMywtMjExMTYsMCwxNiwtNCwtMSwyLDAsLTUsLTMsMCwwLDM1ODg3LDMwMDYyLDI2NDA5LDIzNzkyLDIxNjkyLDEzMDYyNQpFWVksOCwwLDUyMDQwLDQzODA5LDQyMTA1LDQyNDU4LDQzMzE5LDQ0MDA1LDEyNjIyNSwzODcxOCwwLDMyNTIwLDIyNjI4LDE3MTYzLDE0NTU5LDE0MzYwLDE3NjcyLDMzNjExLDAsMCw0OTYzLDMxMDgsMjI0MiwxODQ4LDE3NzgsMjExNywzNzQxLDAsMCwxMjExMSw2MjAwLDMxMDQsOTk5LC00MzksLTEzNDEsLTE4NTUsLTk2ODQsMCw4MjY1LDExMzI1LDE0MTg5LDE2ODExLDE5MTA0LDIwOTkyLDM1MzY5LDMzMTU4LDAsLTI0MjY5LC0xODc5NiwtMTY1NzMsLTE1NjExLC0xNTIyNCwtMTUxMTYsLTI4ODI5LC0yNTA2OCwwLDE5LC00LC0xLDMsMCwtMSwtOCwwLDAsMzYzMTcsMzA3NjYsMjczNTIsMjQ5NDMsMjMwMjMsMjEyOTAsMTMwNTM3CkVZWSw5LDAsMjc1ODksMjkzMTUsMzMwODcsMzcyMDIsNDA5NTgsNDM5NzksNDYwODEsMTE0NzQzLDAsMTAsMiwxLC0xLC00LDExLDE0LDAsMCw5LDUsMSw1LDQsLTEsLTQsMCwwLDgsMSwxLDEsMCwtMywtMSwtMTAsMCwzNjA4LDg4MzcsMTMyNjIsMTcxMjUsMjA0NTEsMjMyMDYsMjUzNTQsNTMxNzgsMCwtMjExMDQsLTE3Mjc3LC0xNjA2NywtMTU4NTMsLTE2MDcxLC0xNjQ3NywtMTY5MDQsLTUwNTM3LDAsMTksLTYsLTIsMywwLC0xLC00LDAsMCwyOTI3MSwyNTc2MSwyMzc5MiwyMjUxOCwyMTUyOSwyMDYwNCwxOTY1Myw4MjE0NgpFWlksMSwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwCkVaWSwyLDAsNSwzLDIsMSwxLC0xLDUsLTQsMCwxOTMxNjUsNTQ2Nyw0MTU3LDM1MjUsMzQ3OCw0MjgwLDgxMjMsMCwwLDg0Njc1LDc1NzEsNTQ2Nyw0NTAxLDQzMzYsNTE4NCw5MTQwLDAsMCwzMjgzMyw5OTkxLDQ0MjksNjk1LC0xNzY1LC0zMjM5LC00MDE5LC0xNzIxMywwLC0xMjk2LC05NzQsLTc3NiwtNjMzLC01MTgsLTQxOCwtMzM1LDExODcsMCwxNzIzLDExMzUsODI5LDYzMiw0OTAsMzc4LDI4OCwtMTk0MiwwLC0yLDAsMCwwLDAsLTEsMCwwLDAsMjQ0MCwxODgxLDE1MDQsMTIyNSw5ODcsNzg3LDYwNCwtMjgyMSwwLDk5Mjc4CkVaWSwzLDAsMSwzLDEsMSwwLC0zLDcsLTMsMCw3MDE3MCwxODIxODAsNDE0MSwzNTI0LDM0NzgsNDI4NCw4MTA5LDAsMCw0MzA1OCw3Mzk5NSw1NDYzLDQ0OTgsNDMzMyw1MTg2LDkxMjksMCwwLDI3MDUxLDIwMzMwLDM1MzcsLTMyMiwtMjc4NiwtNDE5MCwtNDg3MSwtMTc4NTYsMCwtMTI5MCwtOTc4LC03NzcsLTYzMiwtNTE4LC00MTcsLTMzOCwxMTg3LDAsMTcxOCwxMTM5LDgzMCw2MzIsNDkwLDM3OSwyODksLTE5NDMsMCwtMiwtMiwwLDAsMCwwLDAsMCwwLDI0MzQsMTg4NiwxNTA2LDEyMjQsOTg3LDc4Nyw2MDQsLTI4MjIsMCwyODQ1OCw5NjM1NwpFWlksNCwwLDEsMSwzLDAsMCwtNCw5LC0zLDAsNzM3NjgsNDg4MjcsMTczMTI2LDM1MDcsMzQ3Nyw0Mjg3LDgwOTgsMCwwLDQ0Mjc5LDI2ODQ4LDY4MDcxLDQ0OTMsNDMzNCw1MTg4LDkxMjYsMCwwLDI3MjYyLDEzNjIzLDEzMzQwLC0xMzM0LC0zODAxLC01MTM3LC01NzIyLC0xODUwNCwwLC0xMjkxLC05NzYsLTc3OCwtNjMyLC01MTgsLTQxNiwtMzM4LDExODgsMCwxNzE5LDExMzcsODMxLDYzMiw0OTAsMzc4LDI4NywtMTk0MywwLC0xLC0xLC0yLC0xLDAsMCwtMSwwLDAsMjQzNiwxODgzLDE1MDcsMTIyMyw5ODYsNzg3LDYwMSwtMjgyMiwwLDMwNTM1LDIxMDEzLDkyODMzCkVaWSw1LDAsMCwxLDEsMiwwLC00LDcsLTMsMCw3NzM0OSw0ODIwMSwzMDUwMCwxNjQ3NDQsMzQ0Nyw0Mjg1LDgwOTQsMCwwLDQ1NDkyLDI2NTEzLDE2OTcwLDYzOTE3LDQzMjMsNTE4Niw5MTI3LDAsMCwyNzQ3MywxMzYyMCw2MzQyLDgzMTksLTQ4MjIsLTYwODgsLTY1NzMsLTE5MTU1LDAsLTEyOTAsLTk3NiwtNzc3LC02MzQsLTUxOCwtNDE3LC0zMzksMTE4OCwwLDE3MTksMTEzOCw4MzAsNjMzLDQ5MCwzNzgsMjg4LC0xOTQ0LDAsMCwtMSwtMSwtMSwtMSwwLC0xLDAsMCwyNDM1LDE4ODQsMTUwNiwxMjI1LDk4Nyw3ODcsNjA1LC0yODIzLDAsMzI1OTYsMjA3NzEsMTI4MTAsODg4MzMKRVpZLDYsMCwwLDEsMCwwLDEsLTQsNiwtMiwwLDgwOTI4LDQ3NTYxLDI2NjUyLDEyMzU1LDE1NTQ2NCw0MjY5LDgwOTAsMCwwLDQ2NzAzLDI2MTY4LDE1NTIwLDkwODksNjAzMTQsNTE3OSw5MTI3LDAsMCwyNzY4NCwxMzYxNiw2MjE4LDEyMzMsNDgyMywtNzAzOSwtNzQyNCwtMTk4MDUsMCwtMTI5MCwtOTc2LC03NzYsLTYzMiwtNTE5LC00MTcsLTMzOCwxMTg4LDAsMTcxOSwxMTM3LDgyOSw2MzIsNDkxLDM3OCwyODgsLTE5NDQsMCwtMSwtMSwwLC0xLC0xLDAsLTEsMCwwLDI0MzQsMTg4MywxNTA1LDEyMjIsOTg4LDc4Nyw2MDYsLTI4MjUsMCwzNDY1NiwyMDUxNCwxMDczMCwzNTIwLDgzNzUyCkVaWSw3LDAsLTEsMCwwLDAsMCwtMiw1LC0yLDAsODQ1MTEsNDY5MjMsMjI4MDIsNTQ1MSwtOTU4MCwxNDIyMzYsODA3MiwwLDAsNDc5MTYsMjU4MjMsMTQwNjcsNjU4NSw5NjAsNTYyNzMsOTEyMSwwLDAsMjc4OTYsMTM2MTIsNjA5NCwxMDQyLC0yMjk2LDI2MjUsLTgyNzYsLTIwNDU4LDAsLTEyOTEsLTk3NSwtNzc1LC02MzEsLTUxNywtNDE5LC0zMzcsMTE4NywwLDE3MTksMTEzNiw4MjgsNjMxLDQ4OSwzODAsMjg5LC0xOTQ1LDAsLTEsLTEsMCwwLC0xLC0xLC0xLDAsMCwyNDM1LDE4ODEsMTUwMywxMjIwLDk4NSw3ODYsNjA1LC0yODI4LDAsMzY3MTgsMjAyNTgsODYzOSwtMzA4LC04NjkxLDc1NjkzCkVaWSw4LDAsMSwxLDEsMCwwLC0yLDYsLTMsMCw4ODA5Miw0NjI4MywxODk1MCwtMTQ2OCwtMjAzMzIsLTQ1MTc0LDExMzE0MiwwLDAsNDkxMzQsMjU0ODIsMTI2MTUsNDA3NiwtMjg2OSwtMTA2NDcsNDk2MzMsMCwwLDI4MTE2LDEzNjExLDU5NzEsODQ3LC0yNTIwLC00NTMxLDEzOTgsLTIxMTE5LDAsLTEyOTIsLTk3NywtNzc3LC02MzMsLTUxNSwtNDE2LC0zMzUsMTE4NiwwLDE3MjEsMTEzOSw4MzAsNjMzLDQ4OCwzNzcsMjg4LC0xOTQ0LDAsLTEsLTEsMCwwLDAsLTEsLTEsMCwwLDI0MzgsMTg4NSwxNTA3LDEyMjMsOTgzLDc4NCw2MDIsLTI4MjUsMCwzODc3NSwxOTk5Nyw2NTQ0LC00MTY0LC0xNDc0OSwtMjk4NjEsNTU2NDkKRVpZLDksMCw0LDMsMiwxLDEsMCwyLC0xLDAsNjk4NDQsMzczMzMsMTYxOTQsNTcwLC0xMzYxMCwtMzE4ODEsLTc4NzQ0LDAsMCwyMzYyMSwxMDgyMywzNDc1LC0xODc0LC02OTA1LC0xMzY2OCwtMzAzNjYsMCwwLDMwMTAsNjQ1LC02NTUsLTE0MzcsLTE4MzQsLTE5NjQsLTE5MzQsNDU1NiwwLC0zLDAsLTEsLTEsLTIsLTEsLTEsMSwwLDEsLTEsMCwwLDEsMCwtMSwyLDAsLTEsMCwwLDAsMCwxLDIsMCwwLDIsMCwtMSwzLDMsMywtMSw2LDAsNDAyMTcsMjMxNzYsMTEyOTgsMjM5NywtNTUzMSwtMTU0NTEsLTQxNzM3LDAKRUFZLDEsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMApFQVksMiwwLDMzNjkwNiwtNzgzNCwtNjk5MCwtNjYxMCwtNjQzMCwtNjI2OSwtNjA5MiwtMjg3MjMsMCwzMTU3MiwyMTkzNSwxNjY0NywxNDExNiwxMzkyNCwxNzExOSwzMjU5MCwwLDAsLTg2MTg3LC01Mzk2MCwtMzg5NzMsLTMyMDczLC0zMDg4OSwtMzY5MTksLTY1MTk1LDAsMCwxNjE1MjksODI2MjUsNDE0NjYsMTMzMzYsLTU3OTIsLTE3Nzk0LC0yNDY1MSwtMTI5MDU5LDAsLTIxMTIzMCw0MDI2NSwzMjE1OCwyNjI2MSwyMTU1NywxNzU1OSwxNDAzOSwtMjQ1MTcsMCwxODQ5MDYsLTI5NTkxLC0yMjYzNiwtMTgzNDksLTE1MzcyLC0xMzEyNCwtMTEzMjQsMTcyMzQsMCwxNSwyLC0xLC0yLDAsLTMsOCwwLDAsMTgxMzM5LC02Mzk4LC01MDM3LC0zOTkxLC0zMTMwLC0yMzkzLC0xNzQzLDI0MDc2LDAsLTE3NjQsLTEzMDIsLTEwMTksLTg4MCwtODgxLC0xMTA1LC0yMjM3LDAsMCwyNzc4MTAKRUFZLDMsMCwxMjc0NDYsMzEwMDY5LC05NzcxLC0xMDA0NCwtMTA0NDEsLTEwNzQ2LC0xMDkxMCwtMzczNTgsMCwzMTUzMiwyMTk2NiwxNjY0NCwxNDExNSwxMzkyMiwxNzExNCwzMjU4NywwLDAsLTg2MTU3LC01Mzk1NiwtMzg5ODAsLTMyMDg2LC0zMDkwMywtMzY5MjYsLTY1MjE5LDAsMCwxNjE0MzgsODI2ODksNDE0NjksMTMzMzcsLTU4MDksLTE3ODMzLC0yNDYzNCwtMTI5MDc0LDAsLTE4NTMzLC0yMTQ3NDIsMzE5NzYsMjYwMzgsMjEyNzcsMTcyMjgsMTM2NzYsLTI1MTcyLDAsNDM1MzAsMTgxNTU0LC0yMzYxOSwtMTkzNDYsLTE2NDIzLC0xNDIzNCwtMTI0OTEsMTQzNTIsMCwyMywxMSwtMSwtMSwxLC0yLDUsMCwwLDM4MTY0LDE3NzgxNCwtNTY0MywtNDc0OSwtNDAwMSwtMzM1NSwtMjc3MywyMjA5MSwwLC0xNzY5LC0xMjkxLC0xMDE3LC04NzgsLTg3OSwtMTEwMSwtMjIzMSwwLDAsNzMyMDIsMjY4MDg2CkVBWSw0LDAsMTI3NDc2LDgyOTQ5LDI5NTc1OCwtMTM1MTAsLTE0NDUxLC0xNTIyMSwtMTU3MjcsLTQ1OTUyLDAsMzE1NDcsMjE5NTQsMTY2NzIsMTQxMjAsMTM5MjcsMTcxMTksMzI1OTEsMCwwLC04NjE3NCwtNTM5NzksLTM4OTUyLC0zMjA4NCwtMzA4OTksLTM2OTIyLC02NTE5OSwwLDAsMTYxNDcwLDgyNjk2LDQxNDc0LDEzMzQ2LC01ODAwLC0xNzgzMiwtMjQ2NDEsLTEyOTA0MywwLC0xODY5NywtMTU3NjcsLTIxODE0MCwyNTgwMywyMDk3MywxNjg3NywxMzI5MywtMjU4NzUsMCw0MzgwMCwyOTQzNywxNzk5NzMsLTIwMzY4LC0xNzQ2NSwtMTUzMzcsLTEzNjUyLDExNDgxLDAsMzcsNyw0LC0xLDEsMSwxLDAsMCwzODQ5NiwzMDk5MCwxNzU2NDIsLTU0NjYsLTQ4NTcsLTQzMDUsLTM3OTQsMjAxMTcsMCwtMTc2OCwtMTI5OSwtMTAwNSwtODc5LC04ODAsLTExMDIsLTIyMzMsMCwwLDczMzI3LDU2MDc5LDI2MjI3NgpFQVksNSwwLDEyNzQ4NCw4Mjk3Miw2MDA4MSwyODU0ODYsLTE4NDk3LC0xOTY5NywtMjA1NDUsLTU0NTYyLDAsMzE1NTQsMjE5NTEsMTY2NTIsMTQxNDEsMTM5MjYsMTcxMTgsMzI1OTQsMCwwLC04NjIwMCwtNTM5ODAsLTM4OTc1LC0zMjA2MCwtMzA5MDAsLTM2OTIzLC02NTIwOCwwLDAsMTYxNTE2LDgyNjg4LDQxNDc0LDEzMzQ1LC01Nzk3LC0xNzgyOCwtMjQ2MzUsLTEyOTA0MiwwLC0xODc4NSwtMTY3MzEsLTE1ODgwLC0yMjE2NjMsMjA3MDYsMTY1MzYsMTI5MTQsLTI2NTc3LDAsNDQwNDEsMjk2ODAsMjIyMTEsMTc4ODc2LC0xODU1NCwtMTY0NDQsLTE0ODE3LDg2MTcsMCw0Myw5LDAsNSwzLDYsLTgsMCwwLDM4ODAwLDMxNTAwLDI2NzQ5LDE3NDExOSwtNTY4OSwtNTI1OSwtNDgxOCwxODE1MywwLC0xNzcyLC0xMzAxLC0xMDE2LC04NjcsLTg4MCwtMTEwMiwtMjIzMiwwLDAsNzM0MTIsNTYyNDYsNDU2MDUsMjU4NDM2CkVBWSw2LDAsMTI3NDc1LDgyOTY1LDYwMDg5LDQ1MjQ4LDI3Njg0OCwtMjQxOTgsLTI1MzY3LC02MzE1MywwLDMxNTUyLDIxOTUwLDE2NjUxLDE0MTIxLDEzOTQ4LDE3MTIwLDMyNTgxLDAsMCwtODYxOTQsLTUzOTgzLC0zODk3OCwtMzIwODcsLTMwODgwLC0zNjkyOCwtNjUxNzQsMCwwLDE2MTQ5MSw4MjY4Niw0MTQ3MywxMzM0NSwtNTgwMCwtMTc4MjksLTI0Njk3LC0xMjg5ODEsMCwtMTg4ODQsLTE3NjUxLC0xNzQ5NCwtMTc3MjUsLTIyNTM4NiwxNjIwOCwxMjUyNywtMjcyNzAsMCw0NDI5MCwyOTkwMCwyMjQ0MiwxNzczMiwxNzc5NjgsLTE3NTgwLC0xNTk3Nyw1NzQzLDAsNTAsMTEsMCwxLDgsOSwtMTYsMCwwLDM5MTE3LDMyMDE2LDI3NDM1LDI0MDM2LDE3MjkzMSwtNjE3NiwtNTgzOCwxNjE4NiwwLC0xNzY5LC0xMzAwLC0xMDE2LC04NzksLTg3MCwtMTEwMywtMjIyOSwwLDAsNzM0OTAsNTYzNTUsNDU3OTgsMzg1NjYsMjU1NzE3CkVBWSw3LDAsMTI3NDgwLDgyOTcwLDYwMDkyLDQ1MjUyLDM0MTc4LDI2OTE4NSwtMzAyMzQsLTcxNzU5LDAsMzE1NjEsMjE5NTQsMTY2NTIsMTQxMjIsMTM5MjcsMTcxNDAsMzI1NzYsMCwwLC04NjE5NiwtNTM5ODcsLTM4OTgxLC0zMjA5MSwtMzA5MDgsLTM2OTA1LC02NTE4OSwwLDAsMTYxNDk2LDgyNjk3LDQxNDc1LDEzMzQ0LC01ODAyLC0xNzgzNCwtMjQ2ODMsLTEyOTAwMiwwLC0xODk3NCwtMTg1NjcsLTE5MDg1LC0xOTkxOCwtMjA3NDcsLTIyOTI5OCwxMjE5MiwtMjc5NjgsMCw0NDUzMiwzMDExNSwyMjY1NSwxNzk4MCwxNDY3NiwxNzcxMzYsLTE3MTkzLDI4NzQsMCw1MSwxNCwwLDEsNCwxMywtMTgsMCwwLDM5NDMwLDMyNTMxLDI4MTI1LDI0OTEwLDIyMzI4LDE3MTk2MiwtNjgzNiwxNDIyNywwLC0xNzcyLC0xMzAyLC0xMDE3LC04NzksLTg4MiwtMTA5MiwtMjIyOSwwLDAsNzM1NzAsNTY0NjUsNDU5MzYsMzg3OTgsMzM1NjksMjUzNzI5CkVBWSw4LDAsMTI3NDg4LDgyOTc5LDYwMDk3LDQ1MjU2LDM0MTgyLDI1MjU1LDI2MjE2OCwtODA0MDQsMCwzMTU2MiwyMTk1NywxNjY0OCwxNDEyNCwxMzkyOCwxNzEyMiwzMjU5MSwwLDAsLTg2MjI0LC01NDAwNywtMzg5ODUsLTMyMTExLC0zMDkyOSwtMzY5NjgsLTY1MjI0LDAsMCwxNjE1MzcsODI3MzYsNDE0ODYsMTMzODksLTU3NzEsLTE3ODA1LC0yNDY5MiwtMTI5MDYyLDAsLTE5MDQ4LC0xOTQ2OSwtMjA2NjEsLTIyMDc3LC0yMzQxNCwtMjQ0NzcsLTIzMzE5OCwtMjg2NjcsMCw0NDc2OSwzMDMyNiwyMjg2NSwxODE5OCwxNDkxNCwxMjM5MCwxNzYzMjgsLTMxLDAsNTMsMjAsMCwxLDMsNSwtMTIsMCwwLDM5NzQ5LDMzMDQ0LDI4ODA4LDI1NzQ1LDIzMjg3LDIxMDc5LDE3MTExMSwxMjI4OCwwLC0xNzY1LC0xMjk3LC0xMDEzLC04NzksLTg4MiwtMTEwNywtMjIxOSwwLDAsNzM2NDEsNTY1NjgsNDYwNzEsMzg5NjEsMzM4MTEsMjk4MzUsMjUyMjA1CkVBWSw5LDAsNTU4NzMsMzYzNTcsMjYzMzIsMTk4MjYsMTQ5ODIsMTEwNzQsNzgwNSwxMTk5NDgsMCwzNCwxMiw1LDQsLTIsLTEwLC0xNCwwLDAsLTYxLC0zMiwtMjEsLTIyLC0xMywtMjQsLTQ4LDAsMCwxMDMsMzgsMTEsNCwtMTcsLTI4LC0xLC01NiwwLC0yODA1OSwtMjYyODEsLTI2MDg4LC0yNjQ5NywtMjcwMjYsLTI3NDI2LC0yNzU5NCwtMTEyMzkzLDAsNTUwNDIsMzc1MTgsMjg1MTgsMjI5MjMsMTkwMTMsMTYwNDYsMTM3MjQsMTAwMjA4LDAsNTUsMjIsMCwwLDQsNSwtMTcsMCwwLDQ2NjY1LDM5MDk0LDM0MzUxLDMwOTU4LDI4MjMyLDI1ODEyLDIzNTE3LDExOTg2OSwwLDEsMSwwLC0yLC0xLC0xLC03LDAsMCw1NDU2OCw0MjA5MCwzNDQ2MywyOTMyMCwyNTYyNywyMjgzNiwyMDcxMCwxNTA0MjMKRUJZLDEsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMApFQlksMiwwLC05NDE3NSwtNjEyMzcsLTQ0Mzc1LC0zMzQwNiwtMjUyNDksLTE4Njc1LC0xMzEzMSw4MzMyNSwwLDUyOTIsMzc0NSwyODIxLDIzOTMsMjM2MCwyOTEyLDU1MTUsMCwwLDE3OTI1LDExMjQ5LDgxMTUsNjY4MCw2NDM0LDc2OTksMTM1NzEsMCwwLC0yMjY3NywxODk2Miw0Mjk0MCw1NTcxMSw1OTc2MCw1ODIwNCw1Mzg0OCwxMDgwMjQsMCw3MjgwNCw1NDkzMSw0MzcxNywzNTU5NywyOTExOCwyMzYyNSwxODc2NSwtNjY4OTEsMCwtOSwtMywtNiwtNCwtNSwtNSwtMTAsLTEyLDAsLTUzMzA2LC0xNTQ4LC0xMTUyLC05MzQsLTg2OSwtMTAxMSwtMTE0NTksMCwwLDIzLDYsNiw1LDYsNiwtMTEsMjQsMCwtMzMsNSwtNiwtMywtMiwtMSwtMSwwLDAsLTIsNywwLDIsLTEsLTMsLTQsLTEyLDAsMzA0MzM1CkVCWSwzLDAsLTk0MTAyLC02MTIzNiwtNDQzNjEsLTMzMzk0LC0yNTIzMiwtMTg2NTMsLTEzMTA2LDgzMzkwLDAsNTI2MiwzNzAyLDI4NTgsMjM5MywyMzYwLDI5MzAsNTUwNiwwLDAsMTc5MDgsMTEyMzMsODEyOCw2Njc5LDY0MzMsNzcxMywxMzU2MiwwLDAsLTM0OTk1LC0xMTUwLDE3NzY0LDI4Njk2LDMzNTkxLDM0NDE4LDMyOTgwLDc3MjgyLDAsNzI3NDIsNTQ5NTksNDM3MDksMzU1ODYsMjkxMDQsMjM2MTAsMTg3NDYsLTY2OTA3LDAsMTcsMSwxNSwxNiwxNiwyMCwyNywzMiwwLC0xNjU1MiwtNTY1NTksLTYyNywtMTQ2NywtMjQ4OSwtNDI0OCwtNTkxMiwwLDAsMjEsMSwwLC0xLC0zLC0xLC0xOSwxLDAsLTI3LC0xNSw5LC0xLC0xLC0xLC00LDAsMCwtNCw3LDQsNyw3LDksMjAsMjgsMCw5MDc5NiwzMDQ5NzEKRUJZLDQsMCwtOTQxMjQsLTYxMjQ4LC00NDM2NSwtMzM0MDAsLTI1MjQwLC0xODY2NiwtMTMxMDcsODMzMzEsMCw1MjgzLDM2NzgsMjgwNywyNDM0LDIzNjAsMjk0Niw1NTA0LDAsMCwxNzkxNCwxMTIyNCw4MTA5LDY2OTQsNjQzMyw3NzIzLDEzNTYyLDAsMCwtMjc1MDYsMTEwNjUsMzMwNTYsNDUxMDgsNDk0ODYsNDg4NjgsNDU2NDgsOTU5NTIsMCw3Mjc1OCw1NDk1MSw0MzczMiwzNTU5MywyOTExMiwyMzYyMCwxODc0MCwtNjY4ODIsMCwxMCwxLC0xMCw1LDMsNCw3LC01LDAsLTE3MTU3LC05NzE5LC01NTA0MiwtMTQyMCwtMjkxNiwtNTMzMiwtNjY1MCwwLDAsMTksMCw1LDEsMCwxLC0xMywtMSwwLC0yMywtOSwtMjEsMTUsLTIsLTIsLTIsMCwwLC02LC0xLDMsMSwwLC0xLDUsMywwLDk5NzQ1LDU0NzcyLDMwMjA4NgpFQlksNSwwLC05NDEzOSwtNjEyNDYsLTQ0MzY2LC0zMzM5MSwtMjUyMzcsLTE4NjY0LC0xMzExMiw4MzM0MiwwLDUyODUsMzY4OSwyODA5LDIzNjIsMjQwMywyOTQ5LDU1MTgsMCwwLDE3OTE2LDExMjI5LDgxMTEsNjY2OCw2NDQ5LDc3MjQsMTM1NzQsMCwwLC0yMDAyNCwyMzI4MCw0ODM1Miw2MTUxNyw2NTM4OSw2MzMyMSw1ODMyNSwxMTQ2MzEsMCw3Mjc4MCw1NDk1MSw0MzcxOSwzNTYwNywyOTExMSwyMzYxOSwxODc0MiwtNjY4OTcsMCwxMCwxLDEsLTgsMyw0LDgsLTYsMCwtMTc3NTEsLTgzMDMsLTYyOTcsLTU0MDU1LC0zMzgyLC02NDE2LC03Mzg2LDAsMCwxOCwyLDQsNSwyLDEsLTksLTIsMCwtMjIsLTEyLDMsLTMyLDE1LC0zLDAsMCwwLC03LC0zLC0yLDUsLTEsLTIsNCwyLDAsMTA4NjQyLDU2MDQ0LDUwOTcwLDMwMTMzOQpFQlksNiwwLC05NDEyMCwtNjEyNDIsLTQ0MzYzLC0zMzM5MCwtMjUyMjksLTE4NjYyLC0xMzA4Myw4MzMxMywwLDUyODMsMzY4MSwyODIxLDIzNzUsMjMzNSwyOTgzLDU1MzIsMCwwLDE3OTEyLDExMjI1LDgxMTQsNjY3Miw2NDIzLDc3MzUsMTM1ODAsMCwwLC0xMjUyNCwzNTUwNCw2MzY1NCw3NzkzMyw4MTI4NSw3Nzc3NSw3MTAwMiwxMzMyOTYsMCw3Mjc3MCw1NDk1MCw0MzcxOSwzNTU5MywyOTEyNywyMzYxOCwxODcxNCwtNjY4NzMsMCwxMywxLDAsNCwtMTEsMyw5LC04LDAsLTE4MzQ1LC02ODc4LC00NDU5LC0yNzU5LC01MzQ4OCwtNzUzMywtODEyNywwLDAsMTUsMyw0LDMsNSwwLC02LC04LDAsLTIxLC0xNCwtMyw1LC0yNCw5LDIsMCwwLC02LC0zLC0yLDIsMywtMiw0LDYsMCwxMTc1MzgsNTcyNzMsNTM3MjIsNTA3OTMsMzAxODE1CkVCWSw3LDAsLTk0MTE2LC02MTI0MCwtNDQzNjAsLTMzMzgyLC0yNTIyNiwtMTg2NTMsLTEzMDk0LDgzMzE3LDAsNTI4MiwzNjc3LDI4MjMsMjM5MSwyMzQxLDI5MjcsNTU3NSwwLDAsMTc5MTIsMTEyMjQsODExNSw2Njc4LDY0MjUsNzcxNSwxMzU5NywwLDAsLTUwMzIsNDc3MzAsNzg5NTksOTQzNTQsOTcxOTEsOTIyMzEsODM2OTAsMTUxOTczLDAsNzI3NzAsNTQ5NTMsNDM3MjMsMzU1OTUsMjkxMTYsMjM2MzUsMTg3MzAsLTY2ODg0LDAsMjEsMiw0LDEwLDcsLTUsOCwwLDAsLTE4OTM0LC01NDUzLC0yNjE4LC0zOTcsMTYzNSwtNTMzMDgsLTg5MDcsMCwwLDEwLDQsNSw0LDMsMiwtMSwtMTQsMCwtMjAsLTE2LC00LC0zLDEsLTI1LDE2LDAsMCwtOCwtNSwtMSw2LDMsNSw0LDcsMCwxMjY0MzIsNTg1MDUsNTY0MzQsNTQ4MTIsNTI3MjgsMzAyOTc3CkVCWSw4LDAsLTk0MTMxLC02MTI1NSwtNDQzNjcsLTMzNDA4LC0yNTI1MSwtMTg2ODUsLTEzMTA5LDgzMzU0LDAsNTI3NywzNjc2LDI4MjcsMjM5NiwyMzYyLDI5NjMsNTUyOCwwLDAsMTc5MTcsMTEyMjgsODExOSw2NjgyLDY0MzUsNzczMSwxMzU4NiwwLDAsLTE3NDA2LDI3NTc5LDUzNzQ1LDY3MzA4LDcwOTk3LDY4NDI2LDYyODExLDEyMTIzMSwwLDcyNzkxLDU0OTY3LDQzNzI1LDM1NjA5LDI5MTMwLDIzNjQzLDE4NzU4LC02NjkxOSwwLDMsLTE0LC04LC0zLC02LC0zLC02LDksMCwtMjY3OTgsLTM0NTEsLTg2MCwxMzQ5LDM2MzAsNzA1MCwtMzUxNjksMCwwLDEyLDAsNSw1LDIsMSwyLC0yNSwwLC0zMCwtMjcsLTEsMiw0LDIwLC0yMywwLDAsLTQsLTE0LC02LC01LC05LC0xMiwyLDEsMCwxNjQ4ODcsMzcwNjEsMzI0NzMsMjg3MzcsMjUyMzcsMjE2OTUsMjM1Njg3CkVCWSw5LDAsLTExLDE2LDEwLDI1LDIxLC01LC0yLC04LDAsLTc0LC01MCw2LDQsMiw3MCwyNCwwLDAsLTMyLC0xMyw1LDIsMSw1MCw4LDAsMCw1OTg1OSw5NzcyMywxMjIzNzEsMTMxMzAwLDEyNzE5NCwxMTU2MjAsMTAxNDIxLDE0OTQxNSwwLDU2LDE4LDIwLDEwLDksMTksMiwtMjUsMCwtMjksLTExLC0xMSwtNSwtOSwtNyw0LDEzLDAsLTE5MjY4LC00MzI1LC0yODE0LC0xNzQyLC05OTAsLTQzOCwxODA4MSwwLDAsMzEsMyw2LDQsMiwxLC0xNywtNiwwLC0yOCwtMTksLTMsLTIsLTMsLTQsLTExLDAsMCwtMTMsLTYsLTUsMywtMSwtMyw4LDgsMCwxMjcxNTksNDkwMDMsNTI0NDUsNTU0MjEsNTcyMzUsNTc1MjAsMTg3NzMsMjAxMjg1CkVDWSwxLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAKRUNZLDIsMCw3OSw3MSw0NSwzOCwzNCw1NywxNiwxMTIsMCw2MiwxNSwxMCw5LDgsLTMzLDU0LDAsMCwzMywxMiw4LDYsNiwtNiwyNiwwLDAsMjUsOSw2LDQsMiwxMCwtMTQsLTgsMCw0MiwtMTQ0LC00MCwtMzksLTQwLC00NywtMzQsLTEwMSwwLDI5LDE2Nyw2NCw1Niw1NCw3MCw0OCwxNDgsMCw0OCwtMjIsLTYsLTEzLDUsLTE0LC02LDAsMCwxMjcsNDAsNDMsNDMsNDMsNDMsNTEsMTM0LDAsOSwwLDAsMCwwLDEsMSwwLDAsLTExNyw1LC0xNSwtOSwtNCwzLDEwLC0zMiwwLDE5LC0yNCwxLDAsMyw1LDEwLDIsMCw1NDE0OTQKRUNZLDMsMCwyMCw2LDIxLC0yLC04LDMyLC04NiwtNjIsMCwzMCw1NSwxMCw3LDcsLTg1LDkwLDAsMCwyOSwyOSwxMSw5LDgsLTE5LDQzLDAsMCwtMzgsLTI4LC0zMiwtMjksLTI0LDAsLTQ0LC0xLDAsMTQ3LC0zNSwtMTE4LC0xMiwtNywtMjIsMTgsLTE3LDAsLTEyOSwyNiw5MCwtMiwtNywxNiwtNjMsLTMyLDAsNDAsMTgsLTUsLTExLDgsLTEwLC0yMiwwLDAsODQsMjQsOSwyMSwyMiwyMiwyOSw1NiwwLDIsOCwwLDAsMCwwLDEsMCwwLC05NCwtMzksMjgsLTExLC0xMSwtMTMsLTE3LC02MywwLDMyLC0yNiwtMTYsLTE5LC0xNywtMTcsLTY1LC0zMCwwLDEzNDg5OSw1MjQ0MzIKRUNZLDQsMCw0Miw0LDExLDI5LDUsNjgsLTkwLC05LDAsMzAsMTcsNTUsNyw2LC0xMjMsMTA5LDAsMCwyNywxNCwyNyw4LDcsLTMxLDQ5LDAsMCwtMjcsLTE1LC0xMiwtMTAsLTYsMjMsLTM5LDE4LDAsNzQsNDcsLTE3LC0xMTQsLTEyLC0zNSwyMywtMTQsMCwtNjAsLTMzLDIxLDk4LDExLDUyLC01MCwxNSwwLDY0LC0xNCwzNCwtOSwxMSwtMywtNDYsMCwwLDg2LDUsNDIsLTksMTgsMTgsMjYsNDQsMCwxLDEsNywwLDAsMCwxLDAsMCwtODAsLTMsLTYyLDU1LDAsMSwxLC0zMCwwLDIyLC0yNiw4LC02LC0zLC0xLC0xNywtNCwwLDEzNDk5NCwxMDQ2MTYsNTEzODY1CkVDWSw1LDAsNDMsMjIsMSwyLDM1LDY3LC04MSwtMjMsMCwyNiwyMSwxNiw1Miw5LC0xMTcsODAsMCwwLDE5LDE1LDExLDIzLDcsLTMxLDQwLDAsMCwtMTIsLTEyLC0xMCwtNiwtNiwyMiwtMzYsNiwwLDc1LC0yNSw0NywxLC0xMjUsLTMyLDIyLC04LDAsLTYwLDI2LC0zNSwzLDEwNSw1MCwtNDYsNSwwLDg1LC0xNSwxLDI5LDE0LDIsLTYyLDAsMCw4NywxNywtNyw2OCwtMTQsMTgsMjUsNDIsMCwxLDEsMSw3LDAsMCwxLDAsMCwtNzgsLTQsMTYsLTk2LDYzLDQsNCwtMzEsMCwyNCwtMjUsLTEsNywtMiwtMSwtMTcsLTIsMCwxMzQ5OTgsMTA0NjkxLDg1NDQzLDUwNjcyMwpFQ1ksNiwwLDQ3LDI1LDE4LC0xMywtNiw5MSwtNjYsLTMzLDAsMjQsMjAsMTUsMTIsNTMsLTExMiw1MCwwLDAsMTIsMTIsOSw3LDIxLC0zMiwyOCwwLDAsLTMsLTEwLC0xMCwtOSwtNiwxOSwtMzQsLTgsMCw3MiwtMjYsLTIwLDY4LC0zLC0xMjksMTUsLTUsMCwtNTksMjcsMTksLTU0LDUsMTMxLC0zNiwtMSwwLDEwOSwtMTUsMSwtNSw1MSw3LC04MSwwLDAsODksMTgsMTgsLTExLDU0LC0xLDI3LDQyLDAsMSwxLDAsMCw3LDAsMSwwLDAsLTc3LC0zLC0xLDE0LC02MCw1MCwyLC0zNCwwLDI4LC0yNiwtMiwtNCw5LC0yLC0yMywtMiwwLDEzNTAwMCwxMDQ2OTMsODU1MDUsNzIxNTUsNTAxNTI4CkVDWSw3LDAsNTcsMjcsMjYsMjIsMiw2NiwtMjQsLTU0LDAsMjMsMTIsMTQsMTIsMTEsLTY5LDQsMCwwLDUsMyw1LDMsMywtMTksNywwLDAsMTIsLTEsLTExLC0xNCwtMTQsMTUsLTMxLC0zOSwwLDcwLC0yNSwtMjAsLTEzLDU2LC0xNSwtNjgsLTMsMCwtNTUsMjgsMjUsMjIsLTM1LDQ0LDQyLC04LDAsMTM2LC0xNSwyLC00LDE3LDQ0LC0xMDcsMCwwLDkxLDE5LDE4LDE4LC0yLDI2LDUsNDAsMCwxLDAsMCwwLC0xLDcsMSwwLDAsLTc1LDAsMyw2LDIxLC03MCw3MywtMzQsMCwzNiwtMjgsLTUsLTcsLTUsNiwtNDAsLTYsMCwxMzUwMDcsMTA0Njk4LDg1NTA5LDcyMjg0LDYyNTY1LDQ5NzU5NgpFQ1ksOCwwLDUzLDgsNiwtNiwtMTMsMjYsLTU4LC0zMywwLDM3LDcsMTgsMTYsMTcsLTEwOCwtMSwwLDAsMzYsMTMsMTcsMTQsMTMsLTIzLDIyLDAsMCwtNDgsLTI0LC0yNywtMjEsLTE1LDE2LC0xMCwtNywwLDYzLC0yNCwtMTksLTExLC02LDE1LDUzLC04NSwwLC00MywyMSwxMiwtMywtMTAsLTQsLTY3LDcwLDAsMTY1LC0xNSwyLC0zLDE4LDcsLTEwOCwwLDAsMTE3LDQyLDM5LDM3LDM2LDExLDg4LDEwMSwwLDAsMCwwLC0xLC0xLC0yLDcsMCwwLC04MCwtOCwtOCwtMTAsLTEwLDI5LC0xNjEsLTU1LDAsNDMsLTMwLC03LC05LC03LC02LC00MCwtNiwwLDEzNTAwNywxMDQ2OTgsODU1MDksNzIyODQsNjI2MjQsNTUxNjQsNDk0NTQxCkVDWSw5LDAsNDMsMTUsMTYsMTQsMTMsNzksLTI5LC04NywwLDMxLDIwLDIyLDIyLDI1LC05NSwtNzEsMCwwLDI1LDE2LDE0LDEyLDEzLC0yMywtNCwwLDAsMTIsNiwwLC0yLC0zLDIzLC01LC0zMywwLDc0LC0xNywtMTQsLTExLC04LC0zMiw4Miw1LDAsLTY1LDE2LDE1LDEzLDEyLDU1LC03NCwtMjMsMCwxNiwxNiwtMiw1LDE0LC0yMywtMTcsMCwwLDk3LDE2LDEzLDExLDEwLDgsNTEsLTUyLDAsMiwxLDEsMSwwLDAsMSwwLDAsLTgxLC04LC02LC00LC0zLC0zLC00NSwyNCwwLDMsNCwwLDIsMywtNCwyLDYsMCw5MDI2Nyw3MDAwOCw1NzE3OCw0ODMzMiw0MTg3MSwzNjkyMiwzMzA5NSwyNzM2NzcKRVhaLDEsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMApFWFosMiwwLDU1Mjc0LDM1OTM0LDI2MDQzLDE5NjAyLDE0ODE2LDEwOTU4LDc3MDYsLTQ4OTM2LDAsMzc2NSwyNjE5LDE5ODYsMTY4MywxNjYxLDIwNDIsMzg4NCwwLDAsMTAwNTAsNjI5Niw0NTQ5LDM3NDYsMzYwNyw0MzA2LDc2MTIsMCwwLC0zMDQ1MywtMTU1ODksLTc4MTQsLTI1MDgsMTEwMSwzMzcwLDQ2NTYsMjQzNTEsMCwxMDgwNCw4MTUwLDY0ODcsNTI3OSw0MzE4LDM1MDIsMjc4MSwtOTkyOCwwLC0yODg2MywtMTkwNzQsLTEzOTI1LC0xMDYxOCwtODIzNiwtNjM4NSwtNDg2MywzMjYwOCwwLDE3NjU5OSwtMjk4LC0xNzksLTk2LC0zMiwzMywtMTE1OSwwLDAsOCwzLDMsMywzLDMsMiwxMCwwLDEsMSwtMSwwLDAsMCwwLDAsMCwwLDMsMyw0LDQsNCw1LDksMCwzMDg2OCwzMTQsLTI5NSwtODAxLC0xMjE4LC0xNTM5LC0xMzI5LC0xMzc2LDAsMCwzLDMsNCw1LDcsNiwtMywwLDEwOTM1MgpFWFosMywwLDUyMTc1LDMzOTU3LDI0NjAzLDE4NTIxLDEzOTk3LDEwMzQ4LDcyODYsLTQ2MjA3LDAsMzkzNywyNzQwLDIwNzgsMTc2MiwxNzM4LDIxMzYsNDA2NiwwLDAsMTA2MzUsNjY2MSw0ODEwLDM5NjAsMzgxNCw0NTU2LDgwNDksMCwwLC0zMjA3MCwtMTY0MDksLTgyMTgsLTI2MjgsMTE3MywzNTYxLDQ5MTUsMjU2NjQsMCwxMzE2Miw5OTU0LDc5MjIsNjQ1Miw1MjgxLDQyODksMzQyMSwtMTIwNjMsMCwtMjg4MzksLTE5MDc2LC0xMzkxMiwtMTA1OTksLTgyMDcsLTYzNDgsLTQ4MzIsMzI2NDUsMCw0NDgxNSwxNzI2ODksLTE4MCwtMTUyLC0xNDMsLTE2NCwtNTgwLDAsMCw0LDYsMSwwLDAsMCwtMiwzLDAsLTEsMywxLDAsMCwwLDAsMCwwLDAsMSwxLDEsMiwyLDMsNCwwLDg2ODcsMzE4NzMsLTU4NCwtMTYwMCwtMjQzMiwtMzA3NiwtMjY2NywtMjc1MywwLC0xLDAsMCwxLDEsMiwwLDIsMCwyNzc0OCwxMDcxODAKRVhaLDQsMCw0OTExMywzMTk1OSwyMzE1NiwxNzQzMSwxMzE3NCw5NzM5LDY4NTMsLTQzNDg2LDAsNDExMSwyODYxLDIxNzAsMTg0MCwxODE1LDIyMzEsNDI0NiwwLDAsMTEyMjAsNzAyNyw1MDc1LDQxNzgsNDAyNCw0ODA2LDg0OTEsMCwwLC0zMzcwNSwtMTcyNTUsLTg2NTEsLTI3ODAsMTIxNSwzNzI2LDUxNTAsMjY5NDYsMCwxNTUzNSwxMTc0MCw5MzQyLDc2MDUsNjIyMiw1MDQ3LDQwMTQsLTE0MjcyLDAsLTI4ODQ1LC0xOTA3OSwtMTM5MTgsLTEwNjA0LC04MjE0LC02MzU3LC00ODQxLDMyNjI0LDAsNDg2NjcsMzQyNTMsMTY3MTk5LC0xMzYsLTEzMSwtMTQwLC02NDQsMCwwLDMsMiw1LDAsMCwwLC0xLDIsMCwtMSwxLDIsMiwwLDAsMCwwLDAsMCwxLDEsMSwxLDIsMiwzLDAsOTI5Nyw2NTU1LDMwMDY3LC0yMzk1LC0zNjQ4LC00NjE0LC00MDAzLC00MTI5LDAsMCwwLDAsMSwxLDMsLTEsMCwwLDMwMTM0LDIxMzA0LDEwMzc1NQpFWFosNSwwLDQ2MDU1LDI5OTYxLDIxNzA5LDE2MzQyLDEyMzUxLDkxMzEsNjQyNywtNDA3NzYsMCw0Mjg2LDI5ODIsMjI2MiwxOTE4LDE4OTIsMjMyNiw0NDI2LDAsMCwxMTgwNiw3Mzk0LDUzNDAsNDM5Niw0MjM0LDUwNTgsODkzNSwwLDAsLTM1MzM4LC0xODA5MSwtOTA3MCwtMjkxNCwxMjc0LDM5MDcsNTQwMCwyODI1MiwwLDE3OTE0LDEzNTI5LDEwNzY2LDg3NjQsNzE3MCw1ODE2LDQ2MjksLTE2NDU2LDAsLTI4ODU0LC0xOTA3OSwtMTM5MTksLTEwNjA1LC04MjE1LC02MzU4LC00ODQ1LDMyNjI1LDAsNTI0OTksMzM5MzAsMjA3OTUsMTYwMzEzLC0xMDQsLTExOCwtNzA2LDAsMCwzLDIsMiw1LDAsMCwtMSwzLDAsMCwxLDEsMSwyLDAsMCwwLDAsLTEsMSwxLDEsMiwyLDIsMiwwLDk5MDIsNzAwMCw0MDQ5LDI3NjY4LC00ODU2LC02MTUzLC01MzM4LC01NTA1LDAsLTEsLTIsMCwxLDEsMywtMSwyLDAsMzI1MDcsMjExMDMsMTI5NTQsOTk0NjcKRVhaLDYsMCw0Mjk4MCwyNzk2MiwyMDI2MSwxNTI1MSwxMTUyNyw4NTIyLDU5OTAsLTM4MDUwLDAsNDQ1OCwzMTAzLDIzNTMsMTk5NSwxOTY5LDI0MjAsNDYwNSwwLDAsMTIzODcsNzc1OCw1NjAzLDQ2MTIsNDQ0Miw1MzA3LDkzNzUsMCwwLC0zNjk1NiwtMTg5MTgsLTk0ODQsLTMwNDYsMTMzNCw0MDg2LDU2NDgsMjk1NDYsMCwyMDI4MCwxNTMyMSwxMjE5Miw5OTI1LDgxMjAsNjU4NSw1MjIzLC0xODYyMSwwLC0yODg0NiwtMTkwNzgsLTEzOTE4LC0xMDYwNCwtODIxNCwtNjM1NywtNDgzMiwzMjYxNiwwLDU2MzMwLDMzNTgxLDE3MDgxLDQ0NzAsMTUxMTU3LC04NywtNzY3LDAsMCwzLDIsMiwxLDUsMCwtMSwyLDAsMCwxLDAsMSwyLDEsMSwwLDAsMCwxLDEsMiwyLDIsMiw0LDAsMTA1MDcsNzQzOSw0MDM4LDEyMDIsMjQ4NDAsLTc2ODUsLTY2NzMsLTY4ODAsMCwxLC0xLDEsMiwyLDMsMCwxLDAsMzQ4NzksMjA4OTAsMTA2NDYsMjgyMCw5Mzc3NApFWFosNywwLDM5OTE0LDI1OTY1LDE4ODE1LDE0MTYyLDEwNzA0LDc5MTQsNTU2NywtMzUzMzcsMCw0NjMzLDMyMjQsMjQ0NSwyMDczLDIwNDYsMjUxNSw0Nzg1LDAsMCwxMjk3Myw4MTI1LDU4NjgsNDgzMCw0NjUzLDU1NTgsOTgxOCwwLDAsLTM4NTg5LC0xOTc1NywtOTkwOCwtMzE4NiwxMzg3LDQyNjEsNTg5MywzMDg0MywwLDIyNjQ1LDE3MTExLDEzNjIwLDExMDg5LDkwNzUsNzM1OSw1ODQzLC0yMDgwOCwwLC0yODg1MCwtMTkwODAsLTEzOTE5LC0xMDYwMiwtODIxMiwtNjM1NSwtNDgzNywzMjYxNywwLDYwMTYwLDMzMjMyLDEzMzQzLC0yNTAwLC0xNzgzMywxMzYxMzcsLTgxMywwLDAsMywyLDIsMSwxLDQsLTEsMiwwLDAsMSwwLDAsMCwxLDIsMCwwLDAsMSwxLDIsMiwyLDIsNCwwLDExMTEyLDc4NzYsNDAyMSw4MTYsLTE4OTUsMjE4MDEsLTc5OTksLTgyNTYsMCwwLC0yLDAsMSwxLDMsMSwtMSwwLDM3MjUzLDIwNjc4LDgzMzEsLTE1MTEsLTExMDI2LDg0NDQ2CkVYWiw4LDAsMzY4NDksMjM5NzAsMTczNzAsMTMwNzYsOTg4Myw3MzA5LDUxNDQsLTMyNjIxLDAsNDgwOCwzMzQ2LDI1MzksMjE1MiwyMTIzLDI2MTAsNDk2NiwwLDAsMTM1NjEsODQ5NSw2MTM2LDUwNTEsNDg2NSw1ODExLDEwMjY1LDAsMCwtNDAyMzIsLTIwNjA4LC0xMDM0NSwtMzMzNSwxNDM2LDQ0MzUsNjEzOCwzMjE0NSwwLDI1MDIwLDE4OTA5LDE1MDQwLDEyMjQ4LDEwMDE1LDgxMjQsNjQ1MywtMjI5OTcsMCwtMjg4MzksLTE5MDc1LC0xMzkxNSwtMTA2MTUsLTgyMzIsLTYzNzgsLTQ4NTEsMzI2MjksMCw2Mzk5MiwzMjg3OCw5NjAyLC05NTEyLC0yODk1MCwtNTc3MDcsOTY3MzcsMCwwLDMsMiwyLDEsMSwwLDQsMSwwLDAsMCwwLDAsMCwwLDEsMCwwLDEsMSwxLDAsLTEsLTEsMCwzLDAsMTQ3NDUsNTk5MCwxMjc1LC0yNjUyLC01OTIzLC04NTQ4LDE0ODAzLC05NjIzLDAsMywxLDEsMSwwLDAsLTEsLTEsMCwzOTYyOSwyMDQ2Niw2MDE0LC01ODU5LC0xNzkyOCwtMzU3NjgsNjAxNDcKRVhaLDksMCwyMTQ4MiwxMzk2OCwxMDEyMiw3NjE5LDU3NTgsNDI1OCwyOTk3LC0xOTAzMCwwLC0xMjE2LC04NDgsLTY0NCwtNTQ3LC01MzksLTY2MiwtMTI2MCwwLDAsLTQwOTQsLTI1NjQsLTE4NTEsLTE1MjMsLTE0NjcsLTE3NTQsLTMwOTYsMCwwLDExNDA3LDU4NTUsMjk1MSw5NjUsLTM4OCwtMTIzOSwtMTcyNCwtOTA4NSwwLC0xNjU5MCwtMTI1NDMsLTk5NzYsLTgxMjYsLTY2NDQsLTUzODYsLTQyNjcsMTUyNjIsMCwtMTMsMiwtNCwtMSwtMSwtMiwtOSwwLDAsNzQ4NjYsNDUwMTQsMjM0MzIsNzA4NSwtNzI4OSwtMjQ4NTksLTczMjc1LDAsMCw0LDIsMiwxLDAsMCwtMiw3LDAsMCwyLDAsMCwwLC0xLC0yLDAsMCwtMSwyLDIsMywzLDMsMyw0LDAsMTA1NzcsNzUyMSwzMDI4LC03MTksLTM4NjIsLTY0MTUsLTg3NjUsOTYyNSwwLC0zLDIsMSwyLDMsNSw1LC0xLDAsNDYzNTMsMjgwMDUsMTQ2MDEsNDQ0NCwtNDQ4NSwtMTUzOTcsLTQ1MTEwLDAKRVlaLDEsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMApFWVosMiwwLDMxODMwLDIwNjk3LDE0OTk5LDExMjk0LDg1MzgsNjMxNiw0NDM3LC0yODE1MywwLDI0NjM5LDE3MTQ2LDEzMDA2LDExMDI5LDEwODgwLDEzMzc3LDI1NDU2LDAsMCw1NjM4LDM1MzQsMjU1NSwyMTA1LDIwMjYsMjQxNyw0Mjc1LDAsMCw2MDc3LDMxMTUsMTU2Nyw1MTAsLTIxMCwtNjYyLC05MjAsLTQ4NDEsMCw2ODczLDUxODYsNDEyNCwzMzUyLDI3MzUsMjIxMiwxNzU0LC02MzM1LDAsLTkwNjMsLTU5OTYsLTQzNzksLTMzNDMsLTI1OTUsLTIwMTMsLTE1MzUsMTAyMzUsMCwxNzY1OTEsLTI5MywtMTc5LC05NiwtMzMsMzEsLTExNTYsMCwwLDI2NzY0LDIwNjY5LDE2NTU2LDEzNDExLDEwODQ1LDg2MzYsNjY5MywtMzEwODksMCwzNywyNywyMCwxOCwxOCwyMiw0NiwwLDAsLTE1NjIsLTExODcsLTk1NywtNzk5LC02ODMsLTU5NSwtNTI0LDE1NzYsMCwzMDg3MSwzMTUsLTI5MSwtNzk3LC0xMjEzLC0xNTM1LC0xMzI0LC0xMzY4LDAsLTMsMiw0LDcsOSwxMiwxNSwtNCwwLDUwMzYxLDEsMCwwLDAsMCwxLDAsMCw5NzA2NApFWVosMywwLDI5MTIyLDE4OTU1LDEzNzMxLDEwMzM5LDc4MTIsNTc3NSw0MDY0LC0yNTc3OCwwLDIzOTc4LDE2Njg4LDEyNjYwLDEwNzM1LDEwNTkxLDEzMDE5LDI0Nzc4LDAsMCw3NDI2LDQ2NTMsMzM2MSwyNzY2LDI2NjUsMzE4Miw1NjIyLDAsMCwyNzM1LDE0MTIsNzIyLDI1MCwtNzQsLTI3OCwtMzk2LC0yMTQ3LDAsNzUzNiw1NzAwLDQ1MzcsMzY5NCwzMDIyLDI0NTQsMTk2MCwtNjg5MiwwLC05ODIwLC02NDk0LC00NzM1LC0zNjA2LC0yNzg5LC0yMTUzLC0xNjM1LDExMTI0LDAsNDQ3OTcsMTcyNjkyLC0xNzcsLTE1MiwtMTQzLC0xNjcsLTU3NCwwLDAsMjU5ODksMjAxMDUsMTYwOTIsMTMwMzYsMTA1MzksODM4Nyw2NTA1LC0zMDIyNSwwLDcyLDU3LDQzLDM2LDM2LDQ1LDkyLDAsMCwtMzEyNCwtMjM4NCwtMTkyNSwtMTYxMSwtMTM4MSwtMTIwNCwtMTA2NCwzMTI1LDAsODY4NSwzMTg3MCwtNTgzLC0xNTk4LC0yNDMwLC0zMDc2LC0yNjY2LC0yNzUwLDAsLTQsMCwxLDEsMiwzLDQsMywwLDEyNzc0LDQ5MzYzLDEsMCwwLDAsMCwwLDAsMjQ2MjMsOTUxNDAKRVlaLDQsMCwyNjQ0NSwxNzIwOCwxMjQ2Niw5Mzg3LDcwOTMsNTI0NCwzNjg3LC0yMzM5NSwwLDIzMzI1LDE2MjMzLDEyMzE0LDEwNDQzLDEwMzAyLDEyNjY0LDI0MTAyLDAsMCw5MjEzLDU3NzMsNDE2OSwzNDMyLDMzMDUsMzk0OCw2OTc1LDAsMCwtNjIxLC0zMTUsLTE1MywtNDQsMzAsNzYsMTAyLDUxMCwwLDgyMDYsNjIwMiw0OTM0LDQwMTUsMzI4MiwyNjYwLDIxMTQsLTc1MzgsMCwtMTA1ODUsLTcwMDIsLTUxMDgsLTM4OTEsLTMwMTMsLTIzMjksLTE3NzMsMTE5NjksMCw0ODY1OSwzNDIzNywxNjcyMTEsLTEzOCwtMTMxLC0xNDMsLTYzNiwwLDAsMjUyNDgsMTk1MjQsMTU2MzQsMTI2NjIsMTAyMzYsODE0Niw2MzEzLC0yOTM1OCwwLDEwOSw4Miw2NSw1Niw1NCw2OCwxMzgsMCwwLC00Njg3LC0zNTc2LC0yODg4LC0yNDE3LC0yMDcyLC0xODA3LC0xNTk2LDQ2ODYsMCw5Mjk4LDY1NDcsMzAwNzAsLTIzOTQsLTM2NDYsLTQ2MTQsLTQwMDEsLTQxMjYsMCwtNCwwLDEsMiwzLDQsNiwtMiwwLDEzODc1LDk4MDcsNDc3ODksMCwwLDEsMCwwLDAsMjY3NDUsMTg5MDMsOTIxMDYKRVlaLDUsMCwyMzc2MywxNTQ1OSwxMTE5OSw4NDMzLDYzNzMsNDcxMiwzMzEzLC0yMTAyNSwwLDIyNjc0LDE1NzgwLDExOTcxLDEwMTUxLDEwMDE0LDEyMzA5LDIzNDI5LDAsMCwxMTAwMyw2ODk0LDQ5NzgsNDA5OCwzOTQ3LDQ3MTQsODMyOSwwLDAsLTM5NzIsLTIwMzAsLTEwMTMsLTMyMCwxNTEsNDQ3LDYxNCwzMTg4LDAsODg3OSw2NzA1LDUzMzUsNDM0MiwzNTUwLDI4NzcsMjI4OCwtODE1NywwLC0xMTM1MywtNzUwNywtNTQ3NiwtNDE3MiwtMzIzMCwtMjQ5OCwtMTkwMywxMjgzMCwwLDUyNDkyLDMzOTI3LDIwNzgxLDE2MDMyMSwtMTA2LC0xMTksLTY5OCwwLDAsMjQ1MTMsMTg5NDgsMTUxNzAsMTIyOTMsOTkzNCw3OTA2LDYxMjksLTI4NDkwLDAsMTQ2LDEwOSw4NSw3NCw3NCw5MSwxODUsMCwwLC02MjU1LC00NzcwLC0zODUyLC0zMjIzLC0yNzYzLC0yNDEwLC0yMTMwLDYyNDUsMCw5OTA0LDY5OTQsNDA0NywyNzY3MSwtNDg1NCwtNjE1MywtNTMzNiwtNTUwMiwwLC01LDAsMSwyLDMsNSw3LDAsMCwxNDk2OCw5NzE5LDU5NjIsNDU4MTMsMCwxLDAsMCwwLDI4ODUyLDE4NzMyLDExNDkwLDg4Mjk4CkVZWiw2LDAsMjEwNzUsMTM3MTEsOTkzMyw3NDgwLDU2NTMsNDE4MCwyOTM2LC0xODY0NCwwLDIyMDE2LDE1MzIyLDExNjIzLDk4NTYsOTcyMywxMTk1MiwyMjc0OCwwLDAsMTI3ODUsODAxMCw1Nzg0LDQ3NjIsNDU4Niw1NDc4LDk2NzgsMCwwLC03MzE2LC0zNzQyLC0xODcxLC01OTUsMjcyLDgxNywxMTI1LDU4NjIsMCw5NTQ5LDcyMTMsNTczOSw0NjcwLDM4MTksMzA5NSwyNDUzLC04NzYyLDAsLTEyMTExLC04MDEwLC01ODQzLC00NDUxLC0zNDQ2LC0yNjY1LC0yMDIyLDEzNjg3LDAsNTYzMjUsMzM1NzgsMTcwODEsNDQ1MSwxNTExNzUsLTkyLC03NjAsMCwwLDIzNzYxLDE4MzY5LDE0NzA3LDExOTE0LDk2MzUsNzY2NCw1OTMyLC0yNzYxOCwwLDE4MywxMzYsMTA1LDkyLDkzLDExNSwyMzEsMCwwLC03ODE0LC01OTYxLC00ODE0LC00MDI4LC0zNDU0LC0zMDEyLC0yNjU1LDc4MDMsMCwxMDUwOSw3NDMyLDQwMzksMTIwMCwyNDg0NiwtNzY4NiwtNjY3MSwtNjg3OCwwLC00LDEsMiwzLDQsNiw4LDAsMCwxNjA2MSw5NjIxLDQ5MDMsMTI5Myw0MzE5NCwwLC0xLDAsMCwzMDk1OSwxODU0Myw5NDUwLDI0OTMsODMyNTEKRVlaLDcsMCwxODM5MSwxMTk2Myw4NjY4LDY1MjcsNDkzMywzNjQ5LDI1NjQsLTE2MjcwLDAsMjEzNjMsMTQ4NjcsMTEyNzgsOTU2NCw5NDM1LDExNTk3LDIyMDczLDAsMCwxNDU3NCw5MTMwLDY1OTMsNTQyOCw1MjI4LDYyNDQsMTEwMzIsMCwwLC0xMDY2OSwtNTQ2MSwtMjczNiwtODc3LDM4OCwxMTgyLDE2MzIsODUzNCwwLDEwMjEzLDc3MTcsNjE0Myw1MDAyLDQwOTIsMzMxNiwyNjMxLC05Mzg0LDAsLTEyODc2LC04NTE2LC02MjExLC00NzI5LC0zNjYxLC0yODMwLC0yMTUzLDE0NTQ4LDAsNjAxNTcsMzMyMjksMTMzNDQsLTI0OTksLTE3ODQ4LDEzNjE0NywtODEwLDAsMCwyMzAxNCwxNzc5MywxNDI0NiwxMTU0MSw5MzMwLDc0MjgsNTc1MiwtMjY3NTMsMCwyMjAsMTYzLDEyNiwxMDksMTA5LDEzOCwyNzksMCwwLC05Mzc3LC03MTU0LC01Nzc4LC00ODM1LC00MTQ1LC0zNjE1LC0zMTkzLDkzNjUsMCwxMTExNiw3ODcxLDQwMjMsODE4LC0xODk1LDIxODA0LC03OTk4LC04MjU0LDAsLTYsMSwyLDMsNCw2LDksLTcsMCwxNzE1NSw5NTIzLDM4MzcsLTY5NSwtNTA4MiwzODg5NiwtMSwwLDAsMzMwNjcsMTgzNTUsNzM5NiwtMTMzOSwtOTc5Niw3NDk2NgpFWVosOCwwLDE1NzA1LDEwMjE2LDc0MDUsNTU3NSw0MjE1LDMxMTgsMjE5MywtMTM4ODksMCwyMDcxMiwxNDQxNSwxMDkzNiw5MjczLDkxNDgsMTEyNDUsMjE0MDEsMCwwLDE2MzY4LDEwMjU1LDc0MDcsNjA5Nyw1ODcyLDcwMTMsMTIzOTAsMCwwLC0xNDAzMSwtNzE5MSwtMzYxMywtMTE2NSw1MDAsMTU0OCwyMTQyLDExMjEzLDAsMTA4ODcsODIyOCw2NTQxLDUzMjQsNDM0NiwzNTIzLDI3OTksLTEwMDAxLDAsLTEzNjI2LC05MDE0LC02NTc1LC01MDIxLC0zODk2LC0zMDIwLC0yMjkzLDE1NDE3LDAsNjM5ODcsMzI4NzgsOTYwNCwtOTUxMSwtMjg5NTAsLTU3NzI4LDk2NzUyLDAsMCwyMjI3MCwxNzIxNywxMzc4MywxMTE2OSw5MDI5LDcxODgsNTU3MiwtMjU4OTgsMCwyNTYsMTg5LDE0NywxMjcsMTI3LDE2MCwzMjQsMCwwLC0xMDkzOCwtODM0OSwtNjczOCwtNTY0OCwtNDg0NSwtNDIyOSwtMzczMywxMDkzMywwLDE0NzQ3LDU5ODgsMTI3OCwtMjY0OSwtNTkyMCwtODU0OCwxNDgxMiwtOTYxOCwwLC01LDAsLTEsLTIsLTIsLTIsMCwxLDAsMTgyNDksOTQyNSwyNzcwLC0yNjk4LC04MjU3LC0xNjQ3OSwyNzcwNSwwLDAsMzUxNzMsMTgxNjUsNTMzOCwtNTIwMCwtMTU5MTQsLTMxNzYyLDUzMzk3CkVZWiw5LDAsMTg4MDIsMTIyMzEsODg2MCw2NjcyLDUwNDIsMzcyNywyNjIwLC0xNjY0MCwwLDQ1ODAsMzE4NywyNDE3LDIwNDksMjAyMiwyNDg4LDQ3MzIsMCwwLC0xMjUxNSwtNzgzOCwtNTY1OSwtNDY1NywtNDQ4NywtNTM2MCwtOTQ2NywwLDAsMjM0NTYsMTIwMjMsNjA0MywxOTU4LC04MjMsLTI1NzMsLTM1NjcsLTE4NzE5LDAsLTQ2ODUsLTM1NDIsLTI4MTcsLTIyOTcsLTE4NzcsLTE1MjMsLTEyMDMsNDMwMSwwLDUzMzIsMzUyNiwyNTY5LDE5NjEsMTUxOSwxMTc3LDg5MCwtNjAyOCwwLDc0ODU2LDQ1MDE5LDIzNDM1LDcwODgsLTcyODYsLTI0ODUxLC03MzI4MiwwLDAsNTIyOSw0MDMzLDMyMzQsMjYxNiwyMTE3LDE2ODUsMTMxMywtNjA2NCwwLC0yNTcsLTE4NywtMTQ3LC0xMjcsLTEyOCwtMTYxLC0zMjUsMCwwLDEwOTQxLDgzNTIsNjc0NCw1NjUyLDQ4NDksNDIzMywzNzM2LC0xMDkxNywwLDEwNTc1LDc1MjMsMzAyOSwtNzE4LC0zODYwLC02NDEyLC04NzY5LDk2MjcsMCwyLDEsMyw1LDYsOSw4LDAsMCwyMTM0NywxMjg5OCw2NzI2LDIwNDgsLTIwNjUsLTcwODgsLTIwNzc4LDAsMCw0MTE0MywyNDg1OSwxMjk2MiwzOTQ3LC0zOTc5LC0xMzY2MiwtNDAwNDcsMApFWlosMSwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwCkVaWiwyLDAsMTMwOCwyMjcxLDMxMjcsMzg5MSw0NTQ2LDUwNzMsNTQ2Myw5NzUxLDAsMzY1MTEsMjUzODIsMTkyNjUsMTYzMzQsMTYxMTYsMTk4MTksMzc2OTksMCwwLDQxMjQwLDI1ODA4LDE4NjQzLDE1MzQ2LDE0Nzg4LDE3NjcyLDMxMjA2LDAsMCw0MzIxNCwyMjA5NywxMTA5NSwzNTc1LC0xNTM5LC00NzUyLC02NTk2LC0zNDUyNiwwLDcxMzUsNjM1Miw2MDMwLDU5MDIsNTgzNiw1NzcwLDU2NjksNTk5LDAsLTExMTgyLC03OTQ4LC02MzczLC01NDU1LC00ODUzLC00NDI1LC00MDkzLDM0NDksMCwtMTEsLTMsLTIsLTEsMCwwLDMsMCwwLDE1MDQwMywtNjg3NiwtNTQwMiwtNDI2OCwtMzMzOCwtMjU0MCwtMTg0NSw5MDgzLDAsMTA2NzgsNzgzNiw2MTI4LDUyOTEsNTMwMyw2NjUzLDEzNDQzLDAsMCwtNDA3NzcsMjMzNSwxODYwLDE1MjksMTI4NCwxMDkzLDkzOSwtMjc5MCwwLDcsMywxLC0xLC0yLC00LC04LDIsMCwyLC0yLDAsMCwwLDAsMCwwLDAsMSwtMSwwLDAsMCwwLDAsMCwwLC0xLDAsMCwwLDAsMCwxLDAsMCwxMTEzNTMKRVpaLDMsMCwyNjE3LDQ1NDIsNjI1NSw3NzgyLDkwOTIsMTAxNDYsMTA5MjYsMTk1MDAsMCwzNjQ4NCwyNTM4NywxOTI2NSwxNjMzNSwxNjExNSwxOTgxOCwzNzY5OSwwLDAsNDEyMTgsMjU4MjMsMTg2NDUsMTUzNDgsMTQ3ODIsMTc2NTcsMzExOTksMCwwLDQzMTc4LDIyMTE2LDExMDkyLDM1NjksLTE1NTIsLTQ3NzEsLTY1ODUsLTM0NTI5LDAsNzIzMSw3MzgyLDc4MjcsODM1OCw4ODU1LDkyNTYsOTUyNSw3NjY5LDAsLTEzNTgwLC0xMDA4NiwtODUwNywtNzY4MSwtNzIwNywtNjkyMCwtNjcxMiwtMzAzNSwwLC0yLC05LDAsMCwtMSwtMiwwLDAsMCwzMDUyMiwxNDg2NzIsLTQ5NDIsLTM3MTAsLTI2OTQsLTE4MjUsLTEwNzksMTA1NTQsMCwxMDY2Niw3ODM2LDYxMjcsNTI5Miw1MzAzLDY2NDgsMTM0NDEsMCwwLC04NTA3LC00MDA2NSwxNzc2LDE0MzEsMTE2OSw5NjIsNzkxLC0zMTM3LDAsMiwxLDAsMCwwLC0xLC0yLC0xLDAsMywtMSwtMiwwLDAsMCwxLDAsMCwtMiwxLDAsLTEsMCwwLDAsMCwwLC00LDAsMCwwLDAsMCwwLDAsMCwxNDgyNCwxMTA0MDYKRVpaLDQsMCwzOTI3LDY4MTQsOTM4MywxMTY3MywxMzYzOSwxNTIxOSwxNjM4OCwyOTI1MCwwLDM2NDkwLDI1Mzg3LDE5MjY2LDE2MzM1LDE2MTE2LDE5ODIxLDM3NjkzLDAsMCw0MTIyMiwyNTgyMSwxODY0NCwxNTM0NywxNDc4MiwxNzY1NCwzMTE4OCwwLDAsNDMxODUsMjIxMTUsMTEwOTEsMzU2OSwtMTU1MSwtNDc3MywtNjU4NiwtMzQ1MjMsMCw3MzI5LDg0MTUsOTYyNiwxMDgxNSwxMTg3NSwxMjc0MiwxMzM4MiwxNDczNSwwLC0xNTk4MiwtMTIyMjYsLTEwNjQzLC05OTA5LC05NTYzLC05NDE2LC05MzMzLC05NTE1LDAsLTIsLTQsLTcsMCwtMSwtMiwtMSwwLDAsMzEyNDgsMjU5ODEsMTQ4Mzk0LC0zMTQ5LC0yMDQ4LC0xMTA5LC0zMDksMTIwMzksMCwxMDY2Nyw3ODM4LDYxMjAsNTI5Miw1MzA0LDY2NDgsMTM0MzgsMCwwLC04NTc0LC02NjQ2LC0zOTcyMiwxMzI4LDEwNTQsODMwLDY0MywtMzQ4OCwwLDIsMSwxLDAsMCwtMSwtMywwLDAsMSwwLDAsLTIsMCwwLDEsMCwwLC00LDAsMiwtMSwwLDAsMSwwLDAsLTYsMCwwLDAsMCwwLC0xLDAsMCwxNDg3OCwxMzA5NywxMDk3MjIKRVpaLDUsMCw1MjM3LDkwODYsMTI1MTAsMTU1NjUsMTgxODUsMjAyOTQsMjE4NDgsMzkwMDAsMCwzNjQ5NywyNTM4NSwxOTI2NiwxNjMzNSwxNjExNSwxOTgxOSwzNzY5OSwwLDAsNDEyMzMsMjU4MjEsMTg2NDQsMTUzNDgsMTQ3ODMsMTc2NTMsMzExOTAsMCwwLDQzMjAwLDIyMTExLDExMDkwLDM1NjgsLTE1NTIsLTQ3NzMsLTY1ODYsLTM0NTIwLDAsNzQyOCw5NDQ4LDExNDI1LDEzMjcyLDE0ODk1LDE2MjMwLDE3MjM3LDIxODAyLDAsLTE4Mzg0LC0xNDM2NSwtMTI3ODAsLTEyMTM3LC0xMTkxOCwtMTE5MDksLTExOTU3LC0xNTk5MywwLC0xLC01LC0xLC02LC0xLC0zLC0yLDAsMCwzMTk0OCwyNzE1NSwyNDIwNSwxNDg5NzIsLTEzODksLTM5Miw0NjAsMTM1MjEsMCwxMDY3Nyw3ODM5LDYxMjYsNTI4Nyw1MzA0LDY2NDcsMTM0MzcsMCwwLC04NjMzLC02NzQxLC01NTg0LC0zOTU3MSw5MjcsNjk5LDQ5NSwtMzgzOSwwLDEsMSwxLDAsMCwwLC0zLDAsMCwxLC0xLDAsMSwtMiwwLDEsMCwwLC00LDAsMCwxLDAsMCwwLDAsMCwtOCwwLDAsMCwwLDAsLTIsMCwwLDE0OTE2LDEzMTkwLDExODMyLDEwOTIwMApFWlosNiwwLDY1NDYsMTEzNTgsMTU2MzgsMTk0NTYsMjI3MzEsMjUzNjgsMjczMDgsNDg3NTAsMCwzNjQ4OSwyNTM4MiwxOTI2NSwxNjMzNCwxNjExNSwxOTgxOSwzNzY4NiwwLDAsNDEyMjQsMjU4MTksMTg2NDQsMTUzNDgsMTQ3ODMsMTc2NTMsMzExNjUsMCwwLDQzMTg2LDIyMTA3LDExMDg3LDM1NjYsLTE1NTMsLTQ3NzMsLTY2MDcsLTM0NTAyLDAsNzUyMiwxMDQ3OSwxMzIyMiwxNTcyNywxNzkxNCwxOTcxNiwyMTA5MSwyODg3MiwwLC0yMDc4MSwtMTY1MDIsLTE0OTE0LC0xNDM2MywtMTQyNzMsLTE0NDAxLC0xNDU4MSwtMjI0NzYsMCwtMSwtNSwtMSwxLC03LC0zLC0yLDAsMCwzMjY1MywyODMxMiwyNTc3MiwyNDAxNSwxNTAxMTMsMzI1LDEyMjksMTUwMDIsMCwxMDY3Miw3ODM3LDYxMjYsNTI5Miw1MzAwLDY2NDksMTM0MjYsMCwwLC04NjkxLC02ODIzLC01Njk5LC00OTUwLC0zOTU1OSw1NjAsMzQ4LC00MTg5LDAsMSwxLDAsMCwwLDAsLTUsMCwwLDEsLTEsMCwwLDEsLTEsMSwtMSwwLC00LDAsMCwwLDIsMCwtMSwwLDAsLTEwLDAsMCwwLDAsMCwtMywwLDAsMTQ5NTQsMTMyNjQsMTE5NTcsMTA4ODMsMTA4ODE5CkVaWiw3LDAsNzg1NiwxMzYzMCwxODc2NiwyMzM0NywyNzI3OCwzMDQ0MywzMjc2OCw1ODUwMSwwLDM2NDg3LDI1MzgxLDE5MjY2LDE2MzM0LDE2MTE1LDE5ODE3LDM3Njk4LDAsMCw0MTIyMiwyNTgxNywxODY0MywxNTM0OCwxNDc4MiwxNzY1MSwzMTE3MCwwLDAsNDMxODQsMjIxMTEsMTEwOTAsMzU2OSwtMTU1MCwtNDc3MCwtNjYwMSwtMzQ1MDEsMCw3NjIwLDExNTExLDE1MDIwLDE4MTgzLDIwOTM0LDIzMjAzLDI0OTQ2LDM1OTQxLDAsLTIzMTgyLC0xODY0MiwtMTcwNTAsLTE2NTkxLC0xNjYyOCwtMTY4OTQsLTE3MjA3LC0yODk1NSwwLC0xLC02LC0xLDEsMCwtOSwtMywwLDAsMzMzNTUsMjk0NjYsMjczMTgsMjU5NDQsMjQ4NzMsMTUxNTY4LDIwMDcsMTY0ODMsMCwxMDY3Myw3ODM4LDYxMjcsNTI5Myw1MzA1LDY2NDMsMTM0MzEsMCwwLC04NzQ5LC02OTA1LC01ODAzLC01MDkxLC00NTkwLC0zOTYyNSwxODgsLTQ1MzksMCwyLDMsMSwwLDAsMCwtNCwyLDAsMSwtMiwwLDAsMSwxLDAsLTEsMCwtNCwwLDAsMCwwLDEsLTEsMCwwLC0xMSwwLDAsMCwwLDAsLTMsMCwwLDE0OTkyLDEzMzM3LDEyMDYyLDExMDM5LDEwMTc4LDEwODUyNApFWlosOCwwLDkxNjUsMTU5MDEsMjE4OTMsMjcyMzksMzE4MjQsMzU1MTgsMzgyMjgsNjgyNTIsMCwzNjQ4OSwyNTM4MCwxOTI2MywxNjMzOSwxNjEyMCwxOTgyNiwzNzcyMCwwLDAsNDEyMzMsMjU4MjEsMTg2NDEsMTUzNTMsMTQ3ODQsMTc2NTQsMzExNzQsMCwwLDQzMTgzLDIyMTEzLDExMDgwLDM1NzAsLTE1NTUsLTQ3NzEsLTY2MDYsLTM0NTIxLDAsNzcxOSwxMjU0NSwxNjgxOSwyMDY0MCwyMzk1NSwyNjY5MSwyODgwMSw0MzAwNywwLC0yNTU4NCwtMjA3ODMsLTE5MTg3LC0xODgxOSwtMTg5ODQsLTE5Mzg3LC0xOTgzMywtMzU0MzIsMCwyLC01LDAsMiwwLC0zLC0xMCwwLDAsMzQwNTcsMzA2MTgsMjg4NjMsMjc4MzEsMjcwNjYsMjYyNjQsMTUzMjAyLDE3OTc3LDAsMTA2NjYsNzgzMSw2MTE5LDUyOTMsNTMwNyw2NjU0LDEzNDMwLDAsMCwtODgwNSwtNjk4NSwtNTkwNiwtNTIxNSwtNDc0NywtNDM5OSwtMzk3NzAsLTQ4OTgsMCwtNCwwLDAsMSwyLDMsMiwtMiwwLDEsLTIsMCwwLDAsMCwzLC0yLDAsLTYsMCwwLC0xLDAsLTEsMSwwLDAsLTEyLDAsMCwwLDAsMCwtMywwLDAsMTUwMzEsMTM0MTEsMTIxNjksMTExNzUsMTAzNTQsOTYyMywxMDgzMDUKRVpaLDksMCwxMDQ3NSwxODE3MSwyNTAyMSwzMTEzMCwzNjM3MCw0MDU5Miw0MzY4OCw3ODAwNCwwLC00LC0yOSwtNiwtOSwtNywtNCwxLDAsMCwxMywtNiwtMSw0LDMsLTUsLTUsMCwwLDUsLTcsLTQsMCwtMiwtOCwxLC05LDAsNzg0LDgyNjQsMTQzODksMTk2NTUsMjQxNjIsMjc4OTgsMzA4NDUsNTY1MzYsMCwtMTkyMTQsLTE3MTIxLC0xNzA5MSwtMTc4MjIsLTE4ODQ0LC0xOTk1MiwtMjA5ODYsLTUxODI4LDAsMCwtOCwtMSwyLDAsLTIsLTIsMCwwLDMzNzc0LDMxMDEyLDI5ODAwLDI5MjI1LDI4ODQyLDI4Mzk2LDI3NzUxLDEwMjEwOCwwLDYsLTEwLDEsMCwwLC01LDIsMCwwLC04NjE0LC02ODc5LC01ODU5LC01MjE1LC00Nzg4LC00NDkyLC00Mjc5LC0yNTUzMywwLDEsNCwxLC0xLDAsLTEsLTUsLTEsMCwzLC0zLDAsMCwwLDAsMiwtMiwwLC02LDAsMSwtMSwwLDAsMCwwLDAsLTEyLDEsMCwwLDAsMCwtMywwLDAsMjE0ODIsMTkwODYsMTcyMzcsMTU3NTEsMTQ1MTQsMTM0NTcsMTI1MjEsNTU0MzEKRUFaLDEsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMApFQVosMiwwLDYsLTMsMTIsMTQsMTgsMTYsOSwzMywwLDE5LC0zMiwtMSwtMywtMywtNCwxMSwwLDAsLTIsLTE1LDAsLTEsMCwtMiw2LDAsMCwtMjIsLTE2LC0xMCwtOCwtNCwtMiwtMSwxMywwLC0xMCwzLC02LC04LC05LC0xMCwtOCwtMTEsMCwxNCwxLDcsNiw2LDcsNSw3LDAsLTY1LDIsMSwwLDAsLTEsMCwwLDAsLTU1LDMsLTgsLTgsLTksLTksLTEwLC0xLDAsLTEsLTI2LC02LC01LC02LC05LC0yLDAsMCwyNSwtNSwxMCwxMiwxNCwxNCwxMCwyOSwwLC0yLDAsMSwyLDMsNCwtNSw5LDAsMCwwLDAsMCwwLDAsMCwwLDAsLTE4LDAsMCwwLDAsMCwtMSwwLDAsLTM1LDEsMCwwLDAsMCwtMSwwLDAsLTQ5LC00LC0yMCwtMjIsLTI1LC0yNSwtMjMsLTMzLDAsNTE4NzA3CkVBWiwzLDAsMiwtMjEsLTMsLTEsMCwwLC03LDEyLDAsMjIsLTU2LC0xLC00LC01LC03LDIzLDAsMCwzLC0yMywtMiwtMiwtMiwtMyw2LDAsMCwtMjIsLTEzLC0yLDIsNiw3LDcsMzEsMCwtMTQsOSwtNCwtNCwtNCwtNCwxLC0yLDAsMTUsLTUsNCw0LDQsMywtMSwwLDAsLTEyLC02MSwxLDEsMCwtMSwtNCwwLDAsLTUwLC03LC0xNSwtNCwtNCwtNCwtNyw5LDAsNywtMzQsLTIsLTMsLTQsLTcsMTgsMCwwLDIzLC0xNiw0LDEsMiwyLC00LDksMCwtMywtMTAsMiwzLDMsNCw3LDcsMCwwLDAsMCwwLDAsMCwwLDAsMCwtMywtMTgsMCwwLDAsMCwtMSwwLDAsLTcsLTM0LDEsMCwwLC0xLC0yLDAsMCwtMzQsNSwtOCwtNSwtNSwtNSwtNSwtOCwwLDk0MjY2LDUxMDAwNQpFQVosNCwwLDMsLTI3LC00LC0zLC0yLC0zLC0xMiwxNCwwLDIxLC03MSwtMSwtNCwtNywtNyw1OCwwLDAsNywtMjUsMSwtMSwtMSwtMSwyMiwwLDAsLTIyLC0xNSwtNCwtMSwzLDQsNywyNiwwLC0xOCwxMiwtNSwtNSwtNSwtNCwzLC01LDAsMTgsLTgsNSw0LDQsMywtMywzLDAsLTExLC05LC02MCwxLC0xLC0yLC02LDAsMCwtNDgsMCwtNiwtMzEsLTQsLTQsLTksMTAsMCw1LC00NCwtNCwtNCwtNiwtNywzMiwwLDAsMjYsLTIyLDEsOCwyLDEsLTgsMTEsMCwtMSwtMiwtMTAsMSwyLDIsMSw0LDAsMCwwLDAsMCwwLDAsMCwwLDAsLTMsLTIsLTE3LDAsMCwtMSwtMiwwLDAsLTYsLTUsLTMzLDAsMCwtMSwtNCwwLDAsLTM3LDEwLC0yLC0yMCwtNSwtNSwtNCwtNywwLDk0MzMwLDc4Mzk5LDUwMzkyOApFQVosNSwwLDYsLTMzLC01LC00LC0zLC03LC0xMiwxMywwLDIyLC04NiwwLC00LC04LDcsNzQsMCwwLDYsLTMxLDIsMCwwLDYsMzIsMCwwLC0yNCwtMTUsLTMsMSw1LDcsOSwyNCwwLC0yMSwxNSwtNSwtNSwtNiwtMiwyLC03LDAsMjEsLTEwLDYsNSw1LDIsLTIsNSwwLC0xMCwtNywtNSwtNTksLTEsLTMsLTksMCwwLC00NSwtMjEsOSwzMCwtNjcsLTYsLTksMTAsMCwxMSwtNTAsLTIsLTMsLTYsMSwzOSwwLDAsMzAsLTIyLC00LC05LDE4LC0yLC03LDEzLDAsLTIsLTEsMCwtOSwzLDMsNCw3LDAsMCwwLDAsMCwwLDAsMCwwLDAsLTMsLTIsLTEsLTE3LDAsLTEsLTMsMCwwLC02LC00LC0zLC0zMywwLC0yLC01LDAsMCwtMzcsLTMsNCwzMiwtMzksLTYsLTYsLTksMCw5NDMzMCw3ODQ1OSw2NzE0MCw0OTk0MTMKRUFaLDYsMCw4LC0zOSwtNiwtNSwtNCwtMTAsLTExLDE0LDAsMjAsLTEwNywxLC01LC04LDE4LDc3LDAsMCw5LC0zNiwzLDEsMCwxMSwzNCwwLDAsLTI0LC0xNywtNCwwLDMsNiw4LDIzLDAsLTI0LDIwLC01LC01LC02LDAsMCwtOCwwLDIzLC0xNCw2LDUsNSwwLDAsNiwwLC0xMCwtNiwtMywtMSwtNTcsLTQsLTExLDAsMCwtNDMsLTI1LC02LDYwLC03MCwtMjMsLTgsMTEsMCw0LC02NywtNSwtNywtOSw0LDM1LDAsMCwzMiwtMjcsMCwtMTcsMTksLTEsLTUsMTMsMCwtMSwtMiwtMSwwLC05LDMsMSw2LDAsMCwwLDAsMCwwLDAsMCwwLDAsLTMsLTIsLTEsMCwtMTYsLTEsLTMsMCwwLC01LC0zLC0yLDAsLTMyLC0yLC02LDAsMCwtMzcsLTMsLTQsMzcsLTYwLC05LC0zLC0zLDAsOTQzMzAsNzg0NTksNjcxODcsNTg2ODEsNDk1OTYyCkVBWiw3LDAsMTEsLTQ3LC01LC00LC0zLC0xMywtNiwxMiwwLDIwLC0xMzcsMSwtNCwtOCwzMCw2MiwwLDAsNSwtNDksMiwwLC0xLDEzLDI1LDAsMCwtMjksLTIyLC02LC0xLDMsNyw3LDI5LDAsLTI3LDI2LC01LC02LC02LDIsLTQsLTcsMCwyNSwtMTksNiw1LDUsLTIsMyw1LDAsLTksLTQsLTEsMiw1LC01NSwtMTMsMCwwLC00MSwtMjksLTYsLTYsMTgsMTgsLTcxLDksMCw5LC03OCwtMSwtMywtNiwxNSwzOCwwLDAsMzUsLTM0LDAsMSwtNSwtMTUsMTYsMTIsMCwtMSwtMiwtMSwwLDAsLTksMCw2LDAsMCwwLDAsMCwwLDAsMCwwLDAsLTIsLTEsMCwxLDIsLTE2LC00LDAsMCwtNSwtMiwwLDEsMywtMzEsLTcsMCwwLC0zNywtMywtNCwtNCwxMSwyNSwtNDAsLTEwLDAsOTQzMzAsNzg0NTksNjcxODcsNTg3NTIsNTIxODUsNDkzMjAyCkVBWiw4LDAsMjAsLTU4LC01LC00LC0zLC0xNSwwLDExLDAsNDMsLTE3NywyLC0zLC03LDQ1LDQ4LDAsMCwxNywtNjIsNSwzLDIsMjEsMjIsMCwwLC0yMywtMjUsLTgsLTEsNCw5LDcsMjksMCwtMzcsMzYsLTMsLTEsLTEsOSwtNSwtNCwwLDMwLC0yOCwzLDEsMSwtNyw0LDMsMCwtOCwtMywxLDUsOSwxNiwtNTEsMCwwLC0zNiwtMzgsLTEwLC0xMiwtMTIsNTEsLTg2LDAsMCw1LC0xMTMsLTExLC0xMiwtMTQsMTIsMTAsMCwwLDQ1LC00MywwLC0xLC0xLC0zMSwyMyw4LDAsLTEsMSwyLDQsNSw2LC0zLDEzLDAsMCwwLDAsMCwwLDAsMCwwLDAsLTIsLTEsMCwxLDMsNSwtMTUsMCwwLC00LC0xLDEsMyw1LDksLTI5LDAsMCwtMzQsLTIsLTUsLTgsLTEwLDM1LC03NiwxNCwwLDk0MzMwLDc4NDU5LDY3MTg3LDU4NzUyLDUyMjAzLDQ2ODc3LDQ5MDk2NApFQVosOSwwLDI4LC03OSwtOCwtNiwtNCwtMTgsMywxNywwLDg3LC0yMzEsNSwxLC01LDU0LDU3LDAsMCw0OSwtNzEsMTMsMTAsNywzMCwzNywwLDAsLTExLC0xOSwtMSwyLDIsNiw0LDksMCwtMzYsNTcsMSwtMSwtMiw5LC05LC0xNSwwLDI3LC00NywwLDEsMiwtNyw3LDE3LDAsLTEwLC02LC0zLC0xLDEsMywxMCwwLDAsLTIwLC00MCwtMiwtMSwtMSwtMTAsNjcsLTM5LDAsNTEsLTEyOSwzLDAsLTMsMjksMzQsMCwwLDQ4LC02NCwtNSwtMywtMiwtMTQsLTE1LDI5LDAsLTEsLTEsMCwxLDEsMiwyLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwtMywtMiwtMSwwLDAsMSwzLDAsMCwtNSwtMywtMiwtMSwxLDIsNSwwLDAsLTQwLC02LC02LC02LC02LC02LDQ1LC0zOCwwLDk0MzMwLDc4NDU5LDY3MTg3LDU4NzUyLDUyMjAzLDQ2OTYzLDQyNjQyLDI2MDg1MwpFQlosMSwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwCkVCWiwyLDAsLTczMjI3LC00NzY0OCwtMzQ1MTEsLTI1OTgwLC0xOTYzMiwtMTQ1MDIsLTEwMTk4LDY0ODcxLDAsNDIwMiwyOTE0LDIyMTAsMTg3MSwxODUwLDIyNTAsNDM1NywwLDAsMTQwMDUsODc2OCw2MzMxLDUyMTAsNTAyMCw1OTc3LDEwNjA3LDAsMCwtMzg4MTUsLTE5ODg0LC05OTgxLC0zMjIyLDEzNzksNDI3Miw1OTI1LDMwOTk0LDAsNTY2MDgsNDI3NTEsMzQwMDcsMjc2ODcsMjI2NDMsMTgzNTcsMTQ1ODUsLTUyMDczLDAsMTAsLTEsMyw1LDcsOCw4LDE2LDAsLTExMjMwLC04NTI4LC02ODAzLC01OTU0LC02MDQ5LC03NzAwLC0xNjMzMywwLDAsMjMwLC0xNDYsLTgsLTcsLTcsLTYsLTYsMywwLDE4LC0xLC0zLC03LC04LC0yMCwtNTcsMCwwLC02MSw0MCwyLDEsMSwwLDAsLTQsMCw2MzEwMCw0NDEwMCwzNDY4NSwyNjg1NiwxOTk1NCwxMzcyNiwxODkyNywtNzgzMDQsMCwwLDAsMCwwLDAsMCwwLDAsMCwxNCwxLDIsMiwzLDMsNCwwLDAsOCwxLDEsMSwyLDIsMiwwLDAsMjIxLC02NywxOCwxNywxNiwxNCwxNCwxMiwwLDAsMCwwLDAsMCwwLDAsMCwwLDUxODcxMQpFQlosMywwLC03MzIxMywtNDc2NDQsLTM0NTEyLC0yNTk4NSwtMTk2MzgsLTE0NTA4LC0xMDIwOSw2NDgzNywwLDQyMzQsMjkxNSwyMjExLDE4NzMsMTg1MywyMjU0LDQzMzcsMCwwLDE0MDA4LDg3NjQsNjMyOCw1MjA4LDUwMTgsNTk3NCwxMDU5NCwwLDAsLTM4ODA4LC0xOTg4NiwtOTk4NiwtMzIyNywxMzc0LDQyNjcsNTkxOSwzMDk4NCwwLDU2NTk2LDQyNzQ1LDM0MDA2LDI3Njg5LDIyNjQ4LDE4MzYyLDE0NTk0LC01MjA0MywwLDExLC0yLDEsMiwzLDQsMyw4LDAsLTExMjU3LC04NDg0LC02ODAyLC01OTU0LC02MDQ3LC03Njk1LC0xNjMyOCwwLDAsMTk0LC0zLC05NSwtNCwtNCwtMywtMyw2LDAsMzIsNCw0LDQsOCw3LC0xMiwwLDAsLTUxLDIsMjcsMiwyLDEsMSwtMiwwLDYzMDMwLDQ0MTMxLDM0Njc5LDI2ODUyLDE5OTQxLDEzNzAzLDE4OTI2LC03ODMxMSwwLDAsMCwwLDAsMCwwLDAsMCwwLDMsMTQsMCwwLDEsMSwyLDAsMCwyLDgsMCwwLDAsMSwxLDAsMCwxMzEsMTksLTUxLDUsNCw0LDQsNSwwLDAsMCwwLDAsMCwwLDAsMCwwLDk0MjE5LDUxMDAzNApFQlosNCwwLC03MzIxNSwtNDc2NDUsLTM0NTEzLC0yNTk4NSwtMTk2MzgsLTE0NTA3LC0xMDIxMCw2NDgzOCwwLDQyNDcsMjkxNCwyMjExLDE4NzMsMTg1NCwyMjUzLDQzMjQsMCwwLDE0MDEzLDg3NjQsNjMyOCw1MjA4LDUwMTksNTk3MiwxMDU5MSwwLDAsLTM4ODA3LC0xOTg4NCwtOTk4MywtMzIyNCwxMzc2LDQyNjksNTkyMSwzMDk4OCwwLDU2NTk4LDQyNzQ2LDM0MDA2LDI3NjkwLDIyNjQ4LDE4MzYyLDE0NTk1LC01MjA0NCwwLDEwLC0yLDEsMiwzLDQsMyw4LDAsLTExMjYwLC04NTI0LC02NzU2LC01OTU0LC02MDQ3LC03Njk1LC0xNjMyNCwwLDAsMTQwLDM4LDI0LC0xMDgsLTQsLTMsLTMsNiwwLDM5LDIsMywzLDcsNiwtMjcsMCwwLC0zNywtOSwtNSwzMCwyLDEsMSwtMiwwLDYzMDQzLDQ0MTIzLDM0Njg2LDI2ODUxLDE5OTQxLDEzNzAzLDE4OTE0LC03ODMwNywwLDAsMCwwLDAsMCwwLDAsMCwwLDIsMiwxNCwwLDEsMSwyLDAsMCwxLDEsOCwwLDAsMSwxLDAsMCwxMDgsMjcsMzksLTU2LDMsMiwyLDEsMCwwLDAsMCwwLDAsMCwwLDAsMCw5NDMwNyw3ODM2MSw1MDM5ODYKRUJaLDUsMCwtNzMyMjgsLTQ3NjUyLC0zNDUxOCwtMjU5ODksLTE5NjQxLC0xNDUwOCwtMTAyMTQsNjQ4NDcsMCw0MjYxLDI5MTMsMjIxMSwxODc0LDE4NTUsMjI1MCw0MzE0LDAsMCwxNDAxOCw4NzY0LDYzMjgsNTIwOSw1MDE5LDU5NjgsMTA1OTAsMCwwLC0zODgxMSwtMTk4ODMsLTk5NzksLTMyMTgsMTM4Miw0Mjc1LDU5MjcsMzEwMDAsMCw1NjYwNyw0Mjc1MiwzNDAxMSwyNzY5NCwyMjY1MSwxODM2MywxNDU5OSwtNTIwNTIsMCwxMSwtMiwxLDIsMyw0LDMsOCwwLC0xMTI2NiwtODUyNSwtNjc5NywtNTkwOSwtNjA0NiwtNzY5NCwtMTYzMjUsMCwwLDE0MSwtNyw3MiwtNDAsLTc0LC0zLC0zLDYsMCw1MCwzLDQsNCw5LDksLTMwLDAsMCwtMzcsMywtMTgsMTIsMjEsMSwxLC0yLDAsNjMwNzEsNDQxMjUsMzQ2ODAsMjY4NjAsMTk5NDEsMTM3MDIsMTg5MjIsLTc4MzA5LDAsMCwwLDAsMCwwLDAsMCwwLDAsMiwyLDEsMTMsMSwxLDMsMCwwLDEsMSwxLDgsMCwxLDEsMCwwLDEwOCw0LDQ5LC0yMCwtMjgsMywzLDQsMCwwLDAsMCwwLDAsMCwwLDAsMCw5NDMwNyw3ODQ1OCw2NzA5MCw0OTk0NjUKRUJaLDYsMCwtNzMyMTIsLTQ3NjQxLC0zNDUxMCwtMjU5ODMsLTE5NjM3LC0xNDUwNCwtMTAyMTIsNjQ4MzIsMCw0Mjc0LDI5MTEsMjIxMCwxODc0LDE4NTYsMjI1MSw0MjkyLDAsMCwxNDAxOSw4NzYwLDYzMjYsNTIwNyw1MDE4LDU5NjUsMTA1ODEsMCwwLC0zODgwMSwtMTk4NzcsLTk5NzUsLTMyMTUsMTM4NSw0Mjc3LDU5MjYsMzA5OTgsMCw1NjU5NSw0Mjc0MiwzNDAwMywyNzY4NywyMjY0NiwxODM1OCwxNDU5NiwtNTIwNDEsMCwxMSwtMiwxLDIsMyw1LDMsOSwwLC0xMTI2MywtODUyNiwtNjc5OSwtNTk1MywtNjAwNSwtNzY5NCwtMTYzMTYsMCwwLDE0MSwtNywtNiw5MCwtNzEsLTU5LC0zLDYsMCw1OSwzLDUsNiwxMSwxMywtMzgsMCwwLC0zNywzLDMsLTI0LDE5LDE2LDEsLTIsMCw2MzA1Miw0NDEyNSwzNDY4MSwyNjg1NSwxOTk1MiwxMzcwNiwxODg5MSwtNzgyODcsMCwwLDAsMCwwLDAsMCwwLDAsMCwyLDIsMSwxLDEzLDEsMywwLDAsMSwxLDEsMCw4LDEsMiwwLDAsMTA4LDQsNCw2OCwtNTAsLTI0LDQsNSwwLDAsMCwwLDAsMCwwLDAsMCwwLDk0MzA3LDc4NDU4LDY3MTg0LDU4NjIxLDQ5NjA0NQpFQlosNywwLC03MzIxOCwtNDc2NDMsLTM0NTEzLC0yNTk4NSwtMTk2MzgsLTE0NTA1LC0xMDIxNSw2NDgzNywwLDQyOTYsMjkxMywyMjEwLDE4NzUsMTg1OCwyMjUyLDQyNzQsMCwwLDE0MDI3LDg3NjIsNjMyNyw1MjA4LDUwMTksNTk2NSwxMDU3NywwLDAsLTM4ODAzLC0xOTg4MCwtOTk3OSwtMzIyMCwxMzgxLDQyNzMsNTkyMywzMDk5NSwwLDU2NjAxLDQyNzQ1LDM0MDA2LDI3Njg5LDIyNjQ4LDE4MzU5LDE0NTk5LC01MjA0NiwwLDExLC0yLDEsMiwzLDUsMyw5LDAsLTExMjY0LC04NTI4LC02ODAwLC01OTU1LC02MDUxLC03NjU1LC0xNjMxOCwwLDAsMTQwLC04LC03LC02LDYwLDEsLTEwMiw2LDAsNzIsMiw0LDQsOSwxMCwtNjIsMCwwLC0zNywzLDMsMiwtMTYsLTEsMjcsLTIsMCw2MzA1MSw0NDEyNiwzNDY4MSwyNjg1NCwxOTk0MywxMzcxMiwxODkxMCwtNzgyOTksMCwwLDAsMCwwLDAsMCwwLDAsMCwyLDEsMSwwLC0xLDEzLDQsMCwwLDEsMSwwLDAsMCw3LDIsMCwwLDEwOCw0LDQsMyw0NiwxNiwtNDgsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDk0MzA3LDc4NDU4LDY3MTg0LDU4NzUzLDUyMTIxLDQ5MzI1NwpFQlosOCwwLC03MzIzNywtNDc2NTIsLTM0NTE5LC0yNTk5MCwtMTk2NDIsLTE0NTA4LC0xMDIxNyw2NDg1NCwwLDQzMjgsMjkyNywyMjE3LDE4ODIsMTg2NSwyMjYzLDQyNjYsMCwwLDE0MDQxLDg3NjcsNjMzMCw1MjEwLDUwMjIsNTk2OSwxMDU3NSwwLDAsLTM4ODA4LC0xOTg4MSwtOTk4NCwtMzIyNCwxMzc3LDQyNzAsNTkxOSwzMDk5MywwLDU2NjE3LDQyNzUxLDM0MDA5LDI3NjkxLDIyNjQ5LDE4MzYwLDE0NTk5LC01MjA2NiwwLDEwLC00LC0yLDAsMSwzLDIsOCwwLC0xMTI2MywtODUyOCwtNjc5OSwtNTk2MCwtNjA1NywtNzcxMywtMTYyOTcsMCwwLDE0NCwtNCwtMywtMywtMywxMDksLTkxLC0yNCwwLDkyLDExLDE2LDE5LDI5LDQzLC0zLDAsMCwtMzcsNCw0LDMsMywtMjksMjUsNiwwLDYzMDU0LDQ0MTI3LDM0NjY4LDI2ODYzLDE5OTUyLDEzNzIxLDE4OTMxLC03ODMzOCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsLTEsLTIsMTMsMCwwLDAsMCwwLDAsMCwtMSw3LDAsMCwxMDYsMiwxLDEsMSw3MiwtNzIsNDMsMCwwLDAsMCwwLDAsMCwwLDAsMCw5NDMwNyw3ODQ1OCw2NzE4NCw1ODc1Myw1MjIwMiw0NjgxNCw0OTEwNTEKRUJaLDksMCwtMiw1LDEsMSwxLDEsLTIsMiwwLDk2LDY5LDQyLDI4LDQ2LDQ4LDM4LDAsMCw5Miw2Miw0MCwzMCwzNSwzNyw1NiwwLDAsOTIsNDcsMTYsLTEsLTEwLC0xNywtMjEsLTgxLDAsMTksNyw5LDYsNCwyLDQsLTIxLDAsLTE5LC0xMiwtOCwtNSwtNCwtMiwtMSwyNiwwLDUsNSwyLDIsMCwtMSwtOSwwLDAsMTQwLC04LC04LC03LC03LC02LDE0OSwtOTMsMCwzNywxNywxMyw2LDE1LDEzLC0xNywwLDAsLTM4LDIsMSwxLDEsMSwtNDIsMjIsMCwxMCwtNiwtMiwtMTAsLTMsLTQsMTAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDMsMiwxLDAsMCwwLC0yLDAsMCwyLDEsMSwwLDAsMCwtMSwwLDAsMTAwLC0zLC0yLC0yLC0xLC0xLDExNywtNzUsMCwwLDAsMCwwLDAsMCwwLDAsMCw5NDMwNyw3ODQ1OCw2NzE4NCw1ODc1Myw1MjIwMiw0Njk2NSw0MjYxNSwyNjA4NjcKRUNaLDEsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMApFQ1osMiwwLDEzLDEsLTcsLTE1LC0yNCwtMzAsLTM0LDEsMCw0LC0xMSwtMSwtMSwtMSwtOCwzLDAsMCw2LC0yLDEsMSwxLC04LDExLDAsMCwyOTQ4LDQ4MjAsNjAzOCw2NDc5LDYyNzgsNTcwOSw0OTk4LDczODMsMCwxNywtNywtNSwtMiwtNCwtNCwtMTYsNSwwLC0xNSw2LDQsMCwyLDIsMTQsMCwwLC0zMDkyLDI5OSwtMzMsLTI2MiwtNTA2LC05MDksMjY1NywwLDAsMCwtMTIsMSwxMiwyMCwyOCwzNSw2MiwwLDUsLTQsMCwwLC0xLC0xLDcsMCwwLC0xOSwtMSwwLC0yLDAsLTEsMSwtMjUsMCwxNzMwMywtMTYyMywtNzMsMTIyMSwyMjk1LDMxNTQsLTE2NjA4LDEwNTMxLDAsNTc1NzIsNDQ1NzQsMzY0MzMsMzA3OTMsMjY2ODYsMjM1NDcsMjEwNzQsLTUzMjM5LDAsLTcsMjIsNCwzLDIsMiwzLDAsMCwtMTM3LDEyLC0xMSwtOCwtNiwtNiwtMTAsMCwwLDEwLC0xLC0xLDIsMywzLDQsMywwLC0xLDEsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwzNjc2NTQKRUNaLDMsMCwtMTEsMCwwLDAsLTUsLTQsMCwtMjMsMCw4LC0yMSwtMSwtMSwtMSwtMTMsNSwwLDAsOCwtNywxLDEsMSwtMTEsMTAsMCwwLDU5MDgsOTY0NSwxMjA3OCwxMjk1OSwxMjU1NCwxMTQxMiwxMDAwMywxNDc1MywwLDEwLC0xMCwtNywtNSwtNiwtOCwtMTEsLTEsMCwtMiw5LDcsMywzLDEsOSw4LDAsLTYwNzEsNDU0LC0xMSwtNTIwLC0xMDE1LC0xODIyLDUzNDEsMCwwLDEsMTYsMCw3LDgsOCwxNSw2NiwwLDEwLC04LC0xLC0xLC0yLC0zLDE0LDAsMCwtMTMsLTEwLDAsLTEsMSwyLDIsLTI2LDAsMzQ2MjEsLTMyNjIsLTEzNiwyNDQyLDQ1OTAsNjMwNSwtMzMyMTgsMjEwNjMsMCw1NzUxOSw0NDU5MSwzNjQzMiwzMDc5NSwyNjY4MiwyMzUzMywyMTA3MywtNTMyMzYsMCwtMTYsMCwxNSwxLDEsMSwxLDAsMCwtNDQsLTI1LDE0LC0zLC0yLC0yLC00LDAsMCw1LDEzLDAsMiwyLDAsMCw1LDAsLTIsMiwwLDEsMCwwLDEsMCwwLDAsMCwxLDAsMCwtMSwwLDEsMCw2OTk2MSwzNjM1NDUKRUNaLDQsMCwtMSw1LDQsNSwtMSwtMSwtMiwtMjQsMCwxNywtMzAsLTIsLTEsLTEsLTE2LDgsMCwwLDksLTEyLDAsMCwwLC0xNCw4LDAsMCw4ODcyLDE0NDczLDE4MTIyLDE5NDQyLDE4ODMzLDE3MTE2LDE1MDA5LDIyMTIzLDAsNSwtMTEsLTksLTcsLTgsLTExLC0xMSwxLDAsNiwxMSw5LDUsNCwxLDExLDMsMCwtOTA0NCw2NTksLTEyNCwtNzA5LC0xNTIzLC0yNzM2LDgwMjAsMCwwLDEsLTMsMTksNyw4LDYsMTQsNjQsMCwxNSwtMTMsLTEsLTIsLTIsLTUsMjAsMCwwLC04LC03LC01LDAsMiwyLDAsLTI0LDAsNTE5MzgsLTQ4ODgsLTIyMywzNjc4LDY4ODYsOTQ1NywtNDk4MjQsMzE1OTksMCw1NzUyOSw0NDU4NCwzNjQyOSwzMDc5MiwyNjY4MCwyMzUzMCwyMTA1NywtNTMyMzIsMCwtNSwtMTEsLTIsMjIsMSwxLDIsMCwwLC01MSwtNSwtMzUsMTIsLTEsLTIsLTUsMCwwLDYsMywxMCwyLDIsLTEsLTIsNSwwLC0zLDMsMCwxLDAsMCwxLDAsMCwwLDAsMSwtMSwwLC0xLDAsMSwwLDcxNzU1LDYzOTUzLDM2MTk3MgpFQ1osNSwwLDMsNiw2LDcsMSwwLC0zLC0zOCwwLDI3LC00MCwtMiwtMSwtMiwtMTksMTAsMCwwLDExLC0xNiwtMSwtMSwwLC0xNiw1LDAsMCwxMTgzNSwxOTMwMiwyNDE2NSwyNTkyNCwyNTExMSwyMjgyMCwyMDAxNiwyOTQ5MywwLC0xLC0xMiwtOSwtOCwtOSwtMTEsLTcsNywwLDEzLDExLDEwLDUsNCwtMSwxMCwtMywwLC0xMjA0OCw5MjUsLTE4OSwtMTA1MSwtMTk2NiwtMzY2MCwxMDcxMCwwLDAsNSwtMSwzLDMwLDEwLDcsMTUsNzIsMCwxOSwtMTcsLTIsLTIsLTMsLTcsMjYsMCwwLC0zLC05LDAsLTYsMiwyLC0zLC0yNCwwLDY5MjUwLC02NTAyLC0zMDEsNDg4Niw5MTk1LDEyNjA3LC02NjQyOSw0MjEzNSwwLDU3NTU3LDQ0NTgzLDM2NDMxLDMwNzk0LDI2NjgyLDIzNTI5LDIxMDYzLC01MzIyNiwwLC01LDEsLTE0LC0xMywxOCwxLDEsMCwwLC01MSwtNSwtMTIsMiwyLC0yLC00LDAsMCw5LDQsMCwxNSwzLC0yLC0yLDgsMCwtNCwzLDAsMSwtMSwtMSwxLDEsMCwwLDEsMiwtMSwwLC0xLC0xLDIsMCw3MzQ5NCw2NzE5Miw2MjI2OCwzNjE4NTQKRUNaLDYsMCwxMywxMSw5LDEyLDUsMywtNSwtNDQsMCwzNSwtNDksLTIsLTEsLTIsLTIzLDE0LDAsMCwxNCwtMjAsLTEsLTEsMCwtMTksNCwwLDAsMTQ3OTUsMjQxMjksMzAyMDgsMzI0MDcsMzEzOTEsMjg1MjYsMjUwMjQsMzY4NjcsMCwtNywtMTMsLTEwLC05LC0xMCwtMTQsLTEsMywwLDIyLDExLDExLDYsNSwtMSw1LDEsMCwtMTUwNTEsMTE1NywtMTcwLC0xMzk2LC0yNDkwLC00NTUwLDEzNDAxLDAsMCwxMSwwLDQsMTUsMzQsNywxNyw3OSwwLDI0LC0yMSwtMiwtMywtNCwtOCwzMywwLDAsMywtMTIsLTEsLTIsLTQsMiwtOSwtMjQsMCw4NjU2MiwtODEyMSwtMzY0LDYwOTIsMTE0OTAsMTU3NjMsLTgzMDM1LDUyNjcxLDAsNTc1NDAsNDQ1NzIsMzY0MjcsMzA3OTEsMjY2NzksMjM1MjMsMjEwMzAsLTUzMjEwLDAsLTUsMCwtMSwtMzIsNDIsOSw1LDAsMCwtNTEsLTUsLTQsLTI3LDksMSwtNCwwLDAsMTEsNSwwLDUsMTUsLTMsLTMsOSwwLC01LDQsMCwyLC0xLC0xLDIsMSwwLDAsMSwyLC0xLDEsLTIsLTEsMiwwLDc1MjM0LDcwMzc2LDY2NzExLDYzMDMwLDM2MjU4NApFQ1osNywwLDIxLDEyLDExLDE1LDcsNSwtNywtNjEsMCw0NSwtNTksLTEsLTEsLTEsLTI4LDE2LDAsMCwxOSwtMjQsLTEsLTEsMCwtMjAsMSwwLDAsMTc3NTMsMjg5NTYsMzYyNTIsMzg4OTEsMzc2NzIsMzQyMzIsMzAwMzQsNDQyNDMsMCwtMTQsLTgsLTYsLTcsLTgsLTEzLDExLDgsMCwyNyw1LDgsMywzLC00LC0yLC00LDAsLTE4MDUyLDEzOTMsLTIwNCwtMTU2MSwtMzExOCwtNTU2NywxNjE1NCwwLDAsMTEsLTMsMiwxNCwxNSwyNSwxNCw3MywwLDI4LC0yNiwtMiwtMywtNSwtMTAsMzksMCwwLDE1LC0xMiwwLDAsMiwtMywtMTYsLTE0LDAsMTAzODc4LC05NzM2LC00MzgsNzMzMCwxMzc2MiwxODg5OSwtOTk2MjMsNjMyMDcsMCw1NzU0MCw0NDU3MCwzNjQzMCwzMDc5NCwyNjY4MSwyMzUyMywyMTA1MiwtNTMyMTYsMCwtNCwyLDEsMSwtMTgsLTIzLDEzLDAsMCwtNTAsLTQsLTMsLTIsLTE0LC0yMiwtMSwwLDAsMTIsNSwtMSw2LDUsOCwtNCwxMCwwLC02LDUsMCwyLC0xLC0xLDIsMSwwLC0xLDEsMywtMSwxLC0yLC0xLDIsMCw3Njk3NCw3MzU2MSw3MTEwNSw2ODQ3MCw2NTA5MywzNjM2MTUKRUNaLDgsMCwzMywxMiwxMiwxNiw3LDUsLTE3LC02NSwwLDUyLC03MiwtMiwtMiwtMywtMzUsMTgsMCwwLDE5LC0zMywtNCwtMiwtMiwtMjUsLTUsMCwwLDIwNzE4LDMzNzg4LDQyMjk3LDQ1Mzc1LDQzOTUxLDM5OTM3LDM1MDQxLDUxNjEyLDAsLTQxLC0xMywtNywtNSwtMiwtNCwzNywyLDAsNTMsOSw5LDEsLTIsLTEzLC0yMSw2LDAsLTIxMDY2LDE2MzcsLTIzNSwtMTgxNiwtMzU2NywtNjU1OSwxODgzNiwwLDAsMjYsMCwxLDEyLDEwLC0zLDIxLDg4LDAsMzMsLTMwLC0zLC00LC02LC0xMiw0NSwwLDAsMTksLTE3LDIsNSwxMCwxNSwtMTQsLTE2LDAsMTIxMTg1LC0xMTM0NSwtNTExLDg1NTIsMTYwNjcsMjIwMzIsLTExNjIyNCw3Mzc0NiwwLDU3NTM3LDQ0NTU5LDM2NDE4LDMwODA0LDI2NjkyLDIzNTM5LDIxMDcwLC01MzIzNSwwLC01LDEsMCwtMSwtMiwtNDMsNTEsMCwwLC00OSwtMiwwLDIsNCwtMjAsMzUsMCwwLDE2LDcsLTEsNiw1LC01LDUsMTIsMCwtNiw2LDAsMiwtMSwtMSwyLDEsMCwtMSwxLDMsLTEsMSwtMiwtMSwzLDAsNzg3MTQsNzY3NDUsNzU0OTksNzM4NDAsNzEyMjcsNjc0NDIsMzY0Njg2CkVDWiw5LDAsMSwtOCwyLDEzLDgsMTIsLTIyLC01MSwwLDQ1LC05MywtMTAsLTksLTEwLC01MCw1LDAsMCw4LC00NywtMTEsLTksLTgsLTQyLC0xMSwwLDAsMjM2OTMsMzg2MjUsNDgzNDUsNTE4NjAsNTAyMzIsNDU2NDcsNDAwMzksNTg5NzksMCwtMjAsLTE2LC0xNSwtMTgsLTIwLC0yOSwxMCwzNywwLDI0LDIsMTAsNyw4LDIsLTIsLTI3LDAsLTI0MTIwLDE5MDYsLTI1NywtMjA1NywtNDA1OSwtNzMyNCwyMTM3OSwwLDAsMjIsLTE3LC05LDksOSwwLC00LDg3LDAsMzcsLTM1LC00LC01LC04LC0xNCw1MSwwLDAsMjMsLTQsOSw1LDcsNiwtOSwtMTcsMCwxMzg0NjksLTEyOTI4LC01NzgsOTc4MCwxODM2OCwyNTIwMywtMTMyODQ4LDg0Mjk1LDAsMjUsLTYwLC0xLC05LC00LC0xNyw1LDQsMCwtMyw0LDUsNiw3LDExLC01NywwLDAsLTQ5LC0yLDAsMiw0LDcsLTYxLDAsMCwxNiw3LC0xLDgsNywtMywtNCwxOSwwLC03LDcsMCwzLC0xLC0xLDMsMSwwLC0xLDEsNCwtMiwxLC0yLC0xLDMsMCw4MDQ1NCw3OTkyOSw3OTg5Miw3OTIxMCw3NzMyNyw3NDEwMyw2OTY2MCwyMTkwOTUKRUMwWSwxLDAsLTI4NDU4NiwtMTg1MzI3LC0xMzQyMTksLTEwMTA1MywtNzYzNDQsLTU2NDA4LC0zOTY0MCwtMTYyNjQ5LDAsMTQ5ODA3LDgxNTg3LDM3NTY2LDU0NDYsLTIzMDgyLC01ODc4OSwtMTQ4MTExLDAsMCwyNTIyNywxNTgwMSwxMTQwNyw5Mzk5LDkwNTEsMTA3OTYsMTkwOTIsMCwwLC05MDI1MSwtNjEyNzksLTQ3MjA3LC0zNTg0MiwtMjU4MTEsLTE3NDczLC0xMTA3MSwyNzc3NCwwLDQwMjA4LDQyODU4LDQ2Nzc3LDUwOTUwLDU0Nzg5LDU3OTA2LDYwMDY1LDExNjA3OSwwLC0xODI5MjksLTEyNzEwOCwtOTkwNDAsLTgyMDMwLC03MDQ1NSwtNjE4NjIsLTU1MDcyLC0xMjI3NDQsMCwxNDI1NDYsODkxMjIsNDYxMjcsMTM1MzMsLTE1MjA5LC01MDUzNSwtMTQwMDM5LDAsMCw3LDExLDIsNywzLDEsMCwyLDAsLTMsLTQsMCwtMSwtMSwtMiwtNiwwLDAsLTUsLTEyLC05LC0xMiwtMTIsLTE2LC0xNSwtMzUsMCwyNzMzNCw3MDE3LDEyNjQ3LDE3MzcwLDIxMTI1LDIzODE5LDE0NTU0LDUwNTkzLDAsLTgsLTEzLC0xNywtMjEsLTI1LC0yOSwtMzQsLTc3LDAsLTksNSwyLC0xLDAsMywtNiwwLDAsMTUsMCwxLDIsMiwzLC00LDAsMCwxLDIsNCw0LDMsMywzLDUsMCwxMSw5LDEzLDE2LDE5LDIyLDIzLDU0LDAsNSwtNywtOSwtMTIsLTE0LC0xNywtMTcsLTQxLDAsLTUsLTEwLC0xNCwtMTcsLTE5LC0xOSwtMTgsLTI3LDM5Njc4NgpFQjBaLDEsMCwxOTI0NzEsMTI1MzI0LDkwNzYyLDY4MzMyLDUxNjQyLDM4MTc5LDI2ODAzLC01NzgzNCwwLC0xMTA3MjYsLTYwNTUyLC0yODMxMCwtNDc5NCwxNTk3Nyw0MTcxNiwxMDU4NzQsMCwwLC0xMjcwNDYsLTYzMTcwLC0yNzc1MCwtMzMzNCwxNzgyOCw0MzYxNCwxMDI3MjksMCwwLDgxOTIsLTc5MTUxLC0xMzA4NDgsLTE1NjMyMCwtMTYxMDA0LC0xNTI3NzYsLTEzODYxMSwtMjUxNjI4LDAsLTE1MDA1OCwtMTE2NjY2LC05NjI3MiwtODE4NjksLTcwNTMyLC02MDg2MSwtNTIxNzEsNTQyMCwwLDQxLDM0LDMxLDEzLDE3LDksMjksLTcsMCwtODE3NjIsLTcwODYyLC0zNzEzMCwtMTE3MzQsMTA0OTgsMzc0MzIsMTQyNTMwLDAsMCwtMTksLTIsLTMsLTUsMSwxLDgsLTMsMCwyMyw0NCwzLDAsLTEsLTIsMjQsMCwwLC00LDI3LDksOSwxMiwxMywxMiwzNCwwLC0yNTE3ODQsLTMwODM3LC0yMTE3MCwtMTMyMDYsLTYzNDAsLTQyOSwtMTAzNTcwLC0xNTY3NSwwLC0xLDQ3LDEzLDE1LDE3LDksMTgsODMsMCwtNzU0NDYsLTQ1NTkxLC0yMzc2OSwtNzIzMyw3MzA2LDI1MDY1LDczNDEyLDAsMCwwLDAsMCwtMSwtMSwtMSwtMSwwLDAsOCwtOSwtMywtNSwtMSwwLC01LC0zLDAsLTUsLTksLTExLC0xNywtMTksLTIyLC0yNiwtNTMsMCw0LDcsOSwxMiwxNSwxNywxOSw0MCwwLDExLDExLDE1LDE3LDE5LDE3LDEyLDMxLC0zMzg3NjksMjA2NjExCkVBMFosMSwwLC04MTYxOCwtNTMxMjYsLTM4NDc1LC0yODk3MSwtMjE4ODMsLTE2MTYwLC0xMTM0NywtMTI0OTMsMCwxMDA2MjQsNTE2NjEsMTk0NDksLTQ5MzEsLTI3OTMzLC01OTAzMCwtMTQxODQ1LDAsMCw3NDE5Niw0MDAwMSwyMTgxNywxMDI1OCwxNTc0LC02OTU5LC0yMjQ0NiwwLDAsLTYyMDk3LC0zMzIzOCwtMTgyNDMsLTc4NDksLTU1MCw0MjIwLDcwOTgsNjEwMDIsMCwyNzQxMiwyMzI1MiwyMTA5NCwxOTc5NywxODg3MSwxODA1MCwxNzIxOSw0MzkxMSwwLC00Mjc2NywtMjg4NDgsLTIxNjIzLC0xNzA2NSwtMTM4NDYsLTExMzgyLC05MzkzLC0zMjkwOCwwLDEyMTgwNiw3MzI2OCwzODE0NiwxMTUzNiwtMTE4NzIsLTQwNDYwLC0xMTkyNDcsMCwwLC0zODIzOSwtMzEwOTAsLTI2NDA1LC0yMjk2MCwtMjAxNjEsLTE3NzE2LC0xNTQ4OCwtNDI1OTMsMCw2NjIyNSwzODI3MCwxODgxNSw0MjcwLC04NjM3LC0yNDY5NCwtNjcwNjksMCwwLC01ODUzNiwtNDQ4OTksLTM2NTAzLC0zMDc4OCwtMjY2NDgsLTIzNDg2LC0yMDk5NSwtNDQwNDgsMCwxNzIyOSwxMjI0OSw0OTM2LC0xMTYwLC02Mjc3LC0xMDQzMSwtMTQyNTcsMTU2NzIsMCw5LC03LC04LC0xMCwtMTAsLTEyLC0yOCwtNzMsMCwzNDc1MiwyMTAwMCwxMDk1MCwzMzMyLC0zMzY0LC0xMTUzOCwtMzM4MDksMCwwLDY2OTcwLDQwNDY1LDIxMTAwLDY0MjUsLTY0ODAsLTIyMjM5LC02NTE2OSwwLDAsMCw0LDgsMiw0LDEsMiw4LDAsNiwxMCwxNSwxOSwyMywyNiwzMCw2MiwwLDMsLTUsLTEwLC0xMiwtMTMsLTIxLC0yNSwtMzcsMCw5LC03LC0xMSwtMTQsLTE2LC0xNCwwLC0zMywzMzg3NTYsLTk1MTUyLDE4MzM5Mgo=</dcc:dataBase64>
            </dcc:byteData>
          </dcc:data>
        </dcc:result>
        <dcc:result refType="cmm_residuals">
          <dcc:name>
            <dcc:content lang="en">Residuals of the fit</dcc:content>
          </dcc:name>
          <dcc:data>
            <dcc:list refType="cmm_setups plot_none">
              <dcc:name>
                <dcc:content lang="en">Setups</dcc:content>
              </dcc:name>
              <dcc:quantity refType="cmm_setup">
                <dcc:name>
                  <dcc:content lang="en">Setup</dcc:content>
                </dcc:name>
                <dcc:charsXMLList>xy-low xy-high xz-front xz-back yz-left yz-right</dcc:charsXMLList>
              </dcc:quantity>
              <dcc:quantity refType="cmm_stylusX">
                <dcc:name>
                  <dcc:content lang="en">Stylus X</dcc:content>
                </dcc:name>
                <si:realListXMLList>
                  <si:valueXMLList>0 0 0 0 150 -150</si:valueXMLList>
                  <si:unitXMLList>\milli\metre</si:unitXMLList>
                </si:realListXMLList>
              </dcc:quantity>
              <dcc:quantity refType="cmm_stylusY">
                <dcc:name>
                  <dcc:content lang="en">Stylus Y</dcc:content>
                </dcc:name>
                <si:realListXMLList>
                  <si:valueXMLList>0 0 150 -150 0 0</si:valueXMLList>
                  <si:unitXMLList>\milli\metre</si:unitXMLList>
                </si:realListXMLList>
              </dcc:quantity>
              <dcc:quantity refType="cmm_stylusZ">
                <dcc:name>
                  <dcc:content lang="en">Stylus Z</dcc:content>
                </dcc:name>
                <si:realListXMLList>
                  <si:valueXMLList>-80 -80 0 0 0 0</si:valueXMLList>
                  <si:unitXMLList>\milli\metre</si:unitXMLList>
                </si:realListXMLList>
              </dcc:quantity>
              <dcc:quantity refType="cmm_holes">
                <dcc:name>
                  <dcc:content lang="en">Holes</dcc:content>
                </dcc:name>
                <si:realListXMLList>
                  <si:valueXMLList>32 32 32 32 32 32</si:valueXMLList>
                  <si:unitXMLList>\one</si:unitXMLList>
                </si:realListXMLList>
              </dcc:quantity>
              <dcc:quantity refType="cmm_setupResidual">
                <dcc:name>
                  <dcc:content lang="en">RMS residual</dcc:content>
                </dcc:name>
                <si:realListXMLList>
                  <si:valueXMLList>0.21 0.18 0.18 0.21 0.19 0.18</si:valueXMLList>
                  <si:unitXMLList>\micro\metre</si:unitXMLList>
                </si:realListXMLList>
              </dcc:quantity>
              <dcc:quantity refType="cmm_setupLargestResidual">
                <dcc:name>
                  <dcc:content lang="en">Largest residual</dcc:content>
                </dcc:name>
                <si:realListXMLList>
                  <si:valueXMLList>0.48 0.39 0.46 0.49 0.43 0.48</si:valueXMLList>
                  <si:unitXMLList>\micro\metre</si:unitXMLList>
                </si:realListXMLList>
              </dcc:quantity>
              <dcc:quantity refType="cmm_reversal">
                <dcc:name>
                  <dcc:content lang="en">Largest reversal</dcc:content>
                </dcc:name>
                <si:realListXMLList>
                  <si:valueXMLList>0.70 0.90 0.60 0.70 0.70 0.80</si:valueXMLList>
                  <si:unitXMLList>\micro\metre</si:unitXMLList>
                </si:realListXMLList>
              </dcc:quantity>
            </dcc:list>
            <dcc:quantity refType="cmm_residual">
              <dcc:name>
                <dcc:content lang="en">RMS residual</dcc:content>
              </dcc:name>
              <si:real>
                <si:value>0.19</si:value>
                <si:unit>\micro\metre</si:unit>
              </si:real>
            </dcc:quantity>
          </dcc:data>
        </dcc:result>
        <dcc:result refType="cmm_comparisons">
          <dcc:name>
            <dcc:content lang="en">Comparison with other instruments</dcc:content>
          </dcc:name>
          <dcc:description>
            <dcc:content lang="en">En is the difference over the root sum of squares of both expanded uncertainties; results agree if |En| ≤ 1. Along an axis, both are set to zero at the other instrument's first position.</dcc:content>
          </dcc:description>
          <dcc:data>
            <dcc:list refType="plot_points">
              <dcc:name>
                <dcc:content lang="en">EXX against: Laser interferometer</dcc:content>
              </dcc:name>
              <dcc:quantity refType="cmm_comparedPosition">
                <dcc:name>
                  <dcc:content lang="en">Position</dcc:content>
                </dcc:name>
                <si:realListXMLList>
                  <si:valueXMLList>100 200 300 400</si:valueXMLList>
                  <si:unitXMLList>\milli\metre</si:unitXMLList>
                </si:realListXMLList>
              </dcc:quantity>
              <dcc:quantity refType="cmm_comparedOwn plot_y">
                <dcc:name>
                  <dcc:content lang="en">Hole plate</dcc:content>
                </dcc:name>
                <si:realListXMLList>
                  <si:valueXMLList>2.19 7.07 10.12 11.30</si:valueXMLList>
                  <si:unitXMLList>\micro\metre</si:unitXMLList>
                  <si:measurementUncertaintyUnivariateXMLList>
                    <si:expandedMUXMLList>
                      <si:valueExpandedMUXMLList>0.46 0.49 0.53 0.43</si:valueExpandedMUXMLList>
                      <si:coverageFactorXMLList>2.00</si:coverageFactorXMLList>
                      <si:coverageProbabilityXMLList>0.9545</si:coverageProbabilityXMLList>
                      <si:distributionXMLList>normal</si:distributionXMLList>
                    </si:expandedMUXMLList>
                  </si:measurementUncertaintyUnivariateXMLList>
                </si:realListXMLList>
              </dcc:quantity>
              <dcc:quantity refType="cmm_comparedOther plot_y">
                <dcc:name>
                  <dcc:content>Laser interferometer</dcc:content>
                </dcc:name>
                <si:realListXMLList>
                  <si:valueXMLList>2.16 6.99 9.96 11.43</si:valueXMLList>
                  <si:unitXMLList>\micro\metre</si:unitXMLList>
                  <si:measurementUncertaintyUnivariateXMLList>
                    <si:expandedMUXMLList>
                      <si:valueExpandedMUXMLList>0.30 0.40 0.50 0.60</si:valueExpandedMUXMLList>
                      <si:coverageFactorXMLList>2</si:coverageFactorXMLList>
                      <si:coverageProbabilityXMLList>0.9545</si:coverageProbabilityXMLList>
                      <si:distributionXMLList>normal</si:distributionXMLList>
                    </si:expandedMUXMLList>
                  </si:measurementUncertaintyUnivariateXMLList>
                </si:realListXMLList>
              </dcc:quantity>
              <dcc:quantity refType="cmm_En">
                <dcc:name>
                  <dcc:content>En</dcc:content>
                </dcc:name>
                <si:realListXMLList>
                  <si:valueXMLList>0.05 0.13 0.22 -0.17</si:valueXMLList>
                  <si:unitXMLList>\one</si:unitXMLList>
                </si:realListXMLList>
              </dcc:quantity>
            </dcc:list>
            <dcc:list refType="plot_none">
              <dcc:name>
                <dcc:content lang="en">EC0Y against: Square</dcc:content>
              </dcc:name>
              <dcc:quantity refType="cmm_comparedOwn plot_y">
                <dcc:name>
                  <dcc:content lang="en">Hole plate</dcc:content>
                </dcc:name>
                <si:realListXMLList>
                  <si:valueXMLList>-0.87</si:valueXMLList>
                  <si:unitXMLList>\arcsecond</si:unitXMLList>
                  <si:measurementUncertaintyUnivariateXMLList>
                    <si:expandedMUXMLList>
                      <si:valueExpandedMUXMLList>0.32</si:valueExpandedMUXMLList>
                      <si:coverageFactorXMLList>2.00</si:coverageFactorXMLList>
                      <si:coverageProbabilityXMLList>0.9545</si:coverageProbabilityXMLList>
                      <si:distributionXMLList>normal</si:distributionXMLList>
                    </si:expandedMUXMLList>
                  </si:measurementUncertaintyUnivariateXMLList>
                </si:realListXMLList>
              </dcc:quantity>
              <dcc:quantity refType="cmm_comparedOther plot_y">
                <dcc:name>
                  <dcc:content>Square</dcc:content>
                </dcc:name>
                <si:realListXMLList>
                  <si:valueXMLList>-0.6</si:valueXMLList>
                  <si:unitXMLList>\arcsecond</si:unitXMLList>
                  <si:measurementUncertaintyUnivariateXMLList>
                    <si:expandedMUXMLList>
                      <si:valueExpandedMUXMLList>1.0</si:valueExpandedMUXMLList>
                      <si:coverageFactorXMLList>2</si:coverageFactorXMLList>
                      <si:coverageProbabilityXMLList>0.9545</si:coverageProbabilityXMLList>
                      <si:distributionXMLList>normal</si:distributionXMLList>
                    </si:expandedMUXMLList>
                  </si:measurementUncertaintyUnivariateXMLList>
                </si:realListXMLList>
              </dcc:quantity>
              <dcc:quantity refType="cmm_En">
                <dcc:name>
                  <dcc:content>En</dcc:content>
                </dcc:name>
                <si:realListXMLList>
                  <si:valueXMLList>-0.26</si:valueXMLList>
                  <si:unitXMLList>\one</si:unitXMLList>
                </si:realListXMLList>
              </dcc:quantity>
            </dcc:list>
          </dcc:data>
        </dcc:result>
      </dcc:results>
      <dcc:measurementMetaData>
        <dcc:metaData refType="cmm_signConvention">
          <dcc:name>
            <dcc:content lang="en">Sign convention</dcc:content>
          </dcc:name>
          <dcc:convention>actual-minus-commanded</dcc:convention>
          <dcc:declaration>
            <dcc:content lang="en">An error is the actual minus the commanded or displayed position of the tool relative to the workpiece (ISO 230-1). A true position is the reading plus the error.</dcc:content>
          </dcc:declaration>
        </dcc:metaData>
        <dcc:metaData refType="cmm_compensation">
          <dcc:name>
            <dcc:content lang="en">Compensation</dcc:content>
          </dcc:name>
          <dcc:convention>off</dcc:convention>
          <dcc:declaration>
            <dcc:content lang="en">Compensation was not active during the measurement.</dcc:content>
          </dcc:declaration>
        </dcc:metaData>
        <dcc:metaData refType="cmm_chain">
          <dcc:name>
            <dcc:content lang="en">Kinematic chain</dcc:content>
          </dcc:name>
          <dcc:convention>XYZ</dcc:convention>
          <dcc:declaration>
            <dcc:content lang="en">From the workpiece to the stylus: X, Y, Z.</dcc:content>
          </dcc:declaration>
        </dcc:metaData>
      </dcc:measurementMetaData>
    </dcc:measurementResult>
  </dcc:measurementResults>
</dcc:digitalCalibrationCertificate>
